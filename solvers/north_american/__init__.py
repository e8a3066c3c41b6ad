"""The parts of a system that follow ACI, AISC, AISI, ASCE and SDI. The factors come from the basis."""
