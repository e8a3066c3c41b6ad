"""Turns formulas into SIMD machine code: record them, write LLVM code, compile it once."""
