"""From a study file to a `Study`: units, schema, catalogues and the space of designs."""
