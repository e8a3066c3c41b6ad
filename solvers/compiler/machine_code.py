"""Compiles LLVM code for this processor."""

import ctypes
import functools
import hashlib
import logging
import threading
from typing import Any

import llvmlite
import llvmlite.binding as llvm

from solvers.compiler import cache

log = logging.getLogger(__name__)

_POINTER, _COUNT = ctypes.c_void_p, ctypes.c_int64
# Calls through CFUNCTYPE release the interpreter lock, so threads run kernels side by side.
_SIGNATURE = ctypes.CFUNCTYPE(None, _POINTER, _POINTER, _COUNT, _POINTER)

_llvm_lock = threading.Lock()
_loaded: dict[str, tuple[Any, Any]] = {}  # the engine owns the function's memory


def compiled(code: str) -> Any:
    """The function `kernel` in `code`. The cache's key is the code itself, so no edit to a formula can be missed."""
    with _llvm_lock:
        key = hashlib.sha256(f"{llvmlite.__version__} {_processor()} {code}".encode()).hexdigest()
        if key not in _loaded:
            path = cache.cache_folder() / f"{key[:32]}.kernel"
            machine = _target_machine()
            binary = cache.read(path)
            if binary is None:
                _announce_compiling()
                binary = machine.emit_object(_module(code, machine))
                cache.write(path, binary)
            engine = llvm.create_mcjit_compiler(_module("", machine), machine)
            engine.add_object_file(llvm.ObjectFileRef.from_data(binary))
            engine.finalize_object()
            _loaded[key] = (_SIGNATURE(engine.get_function_address("kernel")), engine)
        return _loaded[key][0]


@functools.cache
def _announce_compiling() -> None:
    """Once, though a study needs several kernels."""
    log.info("Compiling the solver for this study. Later runs reuse it.")


def assembly(code: str) -> str:
    """The machine code as text, for checking that it is vectorised."""
    with _llvm_lock:
        machine = _target_machine()
        return machine.emit_assembly(_module(code, machine))


@functools.cache
def _processor() -> tuple[str, str, str]:
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    try:
        features = llvm.get_host_cpu_features().flatten()
    except RuntimeError:  # LLVM cannot list them on some ARM hosts
        features = ""
    return llvm.get_process_triple(), llvm.get_host_cpu_name(), features


def _target_machine() -> Any:
    triple, name, features = _processor()
    target = llvm.Target.from_triple(triple)
    relocation = "static" if target.name.startswith("x86") else "default"
    return target.create_target_machine(name, features, opt=2, reloc=relocation, codemodel="jitdefault", jit=True)


def _module(code: str, machine: Any) -> Any:
    module = llvm.parse_assembly(code)
    module.triple = machine.triple
    module.data_layout = str(machine.target_data)
    module.verify()
    return module
