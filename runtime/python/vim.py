"""The `vim` module of `:help if_pyth`. Its objects hold only an id, and ask the engine for all else."""
import os
from collections.abc import Mapping, MutableMapping, MutableSequence, Sequence
from importlib.machinery import PathFinder

VAR_LOCKED, VAR_FIXED, VAR_SCOPE, VAR_DEF_SCOPE = 1, 2, 1, 2
VIM_SPECIAL_PATH = "_vim_path_"


class error(Exception):
    pass


_errors = {
    kind.__name__: kind
    for kind in (error, IndexError, KeyError, TypeError, ValueError, AttributeError, KeyboardInterrupt)
}
_request = None  # The bridge sets it.
_released = []  # The ids of values that Python no longer holds.
_known = {}


def _to_wire(value):
    if isinstance(value, str):
        value = value.encode("utf-8", "surrogateescape")
    if isinstance(value, bytes):
        return value.decode("latin-1")
    if value is None or isinstance(value, bool):
        return value
    if isinstance(value, _Remote):
        return {"kind": value._kind, "id": value._id}
    if isinstance(value, (int, float)):
        return {"kind": "float" if isinstance(value, float) else "number", "text": repr(value + 0)}
    if hasattr(value, "keys"):
        if not all(isinstance(key, (str, bytes)) for key in value.keys()):
            raise TypeError("expected bytes() or str() instance as a key")
        return {"kind": "entries", "items": [_to_wire([key, value[key]]) for key in value.keys()]}
    if isinstance(value, tuple):
        return {"kind": "tuple", "items": [_to_wire(item) for item in value]}
    if hasattr(value, "__iter__"):
        return [_to_wire(item) for item in value]
    raise TypeError(f"unable to convert {type(value).__name__} to a Vim structure")


def _from_wire(value):
    if isinstance(value, str):
        return value.encode("latin-1").decode("utf-8", "surrogateescape")
    if isinstance(value, list):
        return [_from_wire(item) for item in value]
    if not isinstance(value, dict):
        return value
    kind = value["kind"]
    if "text" in value:
        return {"number": int, "float": float, "bytes": lambda text: text.encode("latin-1")}[kind](value["text"])
    if "items" in value:
        return {"entries": dict, "tuple": tuple}[kind](_from_wire(value["items"]))
    made = _known.get((kind, value["id"]))
    if made is None:
        made = object.__new__(_CLASSES[kind])
        made.__dict__.update(_kind=kind, _id=value["id"])
        if not isinstance(made, _Value):
            _known[kind, value["id"]] = made
    return made


def _call(name, *args):
    return _request("call", name, list(args), None)


class _Remote:
    def __getattr__(self, name):
        if name.startswith("_"):
            raise AttributeError(name)
        return _request("get", self, name)

    def __setattr__(self, name, value):
        _request("set", self, name, value)


class _Lines:
    """Indexes and slices, as Python has them, over `_read`, `_write` and the length."""

    def _span(self, index):
        span = range(len(self))[index]
        if not isinstance(span, range):
            return span, span + 1
        return span.start, max(span.start, span.stop)

    def __getitem__(self, index):
        if isinstance(index, slice) and index.step not in (None, 1):
            return self[:][index]
        items = self._read(*self._span(index))
        return items if isinstance(index, slice) else items[0]

    def __setitem__(self, index, value):
        is_slice = isinstance(index, slice)
        if is_slice and isinstance(value, (str, bytes)):
            raise TypeError("bad argument type for built-in operation")
        self._write(*self._span(index), [] if value is None else list(value) if is_slice else [value])

    def __delitem__(self, index):
        self._write(*self._span(index), [])

    def __iter__(self):
        return iter(self[:])

    def append(self, lines, after=None):
        after = len(self) if after is None else after
        if not 0 <= after <= len(self):
            raise IndexError("line number out of range")
        self._append(after, lines if isinstance(lines, list) else [lines])


class Buffer(_Lines, _Remote):
    def __len__(self):
        return _request("get", self, "length")

    def _read(self, start, end):
        return _request("readLines", self, start, end)

    def _write(self, start, end, lines):
        _request("writeLines", self, start, end, lines)

    def _append(self, after, lines):
        _request("appendLines", self, after, lines)

    def mark(self, name):
        return _request("mark", self, name)

    def range(self, first, last):
        return Range(self, first - 1, last - 1)

    def __repr__(self):
        return f"<buffer {self.name}>" if self.valid else "<buffer object (deleted)>"


class Range(_Lines):
    def __init__(self, buffer, start, end):
        self._buffer, self.start, self.end = buffer, start, end

    def __len__(self):
        return self.end - self.start + 1

    def _read(self, start, end):
        return self._buffer._read(self.start + start, self.start + end)

    def _write(self, start, end, lines):
        self._buffer._write(self.start + start, self.start + end, lines)
        self.end += len(lines) - (end - start)

    def _append(self, after, lines):
        self._buffer._append(self.start + after, lines)
        self.end += len(lines)


class Window(_Remote):
    def __repr__(self):
        return f"<window {self.number - 1}>" if self.valid else "<window object (deleted)>"


class TabPage(_Remote):
    def __repr__(self):
        return f"<tabpage {self.number - 1}>" if self.valid else "<tabpage object (deleted)>"


class Options(_Remote):
    def __getitem__(self, name):
        return _request("option", self, name)

    def __setitem__(self, name, value):
        _request("setOption", self, name, value)

    def __delitem__(self, name):
        _request("setOption", self, name, None)

    def __contains__(self, name):
        return name in list(self)

    def __iter__(self):
        return iter(_request("optionNames", self))


class _Value(_Remote):
    """A List, Dictionary or Funcref of Vim's, which changes with the original."""

    def __del__(self):
        _released.append(self._id)

    def _become(self, other):
        self.__dict__.update(_request("share", other))


class List(_Lines, _Value, MutableSequence):
    def __init__(self, items=()):
        self._become(list(items))

    def __len__(self):
        return _call("len", self)

    def _read(self, start, end):
        return _request("readItems", self, start, end)

    def _write(self, start, end, items):
        _request("writeItems", self, start, end, items)

    def insert(self, index, item):
        self[index:index] = [item]

    def append(self, item):
        _call("add", self, item)


class Dictionary(_Value, MutableMapping):
    def __init__(self, *args, **entries):
        self._become(dict(*args, **entries))

    def __len__(self):
        return _call("len", self)

    def __iter__(self):
        return iter(_call("keys", self))

    def __getitem__(self, key):
        return _request("entry", self, key)

    def __setitem__(self, key, value):
        _request("setEntry", self, key, value)

    def __delitem__(self, key):
        _request("removeEntry", self, key)

    def keys(self):
        return list(self)

    def has_key(self, key):
        return key in self


class Function(_Value):
    def __init__(this, name, args=None, self=None):
        this._become(_call("function", name, list(args or ()), *([] if self is None else [self])))

    def __call__(this, *args, self=None):
        return _request("call", this, list(args), self)


class _Editor(_Remote):
    _kind, _id = "editor", 0

    def __setattr__(self, name, value):
        if name == "range":
            self.__dict__[name] = value
        else:
            super().__setattr__(name, value)


class _Listed(Sequence):
    def __init__(self, name):
        self._name = name

    def __len__(self):
        return len(getattr(current, self._name))

    def __getitem__(self, index):
        return getattr(current, self._name)[index]


class _Buffers(Mapping):
    def __len__(self):
        return len(current.buffers)

    def __iter__(self):
        return iter(current.buffers)

    def __getitem__(self, number):
        return _request("buffer", number)


_CLASSES = {
    "buffer": Buffer,
    "window": Window,
    "tab": TabPage,
    "options": Options,
    "list": List,
    "dict": Dictionary,
    "func": Function,
}
current = _Editor()
buffers, windows, tabpages = _Buffers(), _Listed("windows"), _Listed("tabpages")


def __getattr__(name):
    if name not in ("vars", "vvars", "options"):
        raise AttributeError(f"module 'vim' has no attribute '{name}'")
    return getattr(current, name)


def command(text):
    _request("command", text)


def eval(text):
    return _request("evaluate", text)


def bindeval(text):
    return _request("bind", text)


def strwidth(text):
    return _call("strwidth", text)


def chdir(path):
    if not os.path.isdir(path):
        raise FileNotFoundError(path)
    _call("chdir", os.fspath(path))


def foreach_rtp(callback):
    results = (callback(folder) for folder in current.runtimepath)
    return next((result for result in results if result is not None), None)


def _get_paths():
    return [os.path.join(folder, name) for folder in current.runtimepath for name in ("python3", "pythonx")]


class _RuntimeFinder:
    @staticmethod
    def find_spec(name, path=None, target=None):
        return None if path else PathFinder.find_spec(name, _get_paths(), target)
