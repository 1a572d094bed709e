"""Runs Python for the engine. src/subjects/tools/python/process.ts describes the messages."""
import io
import json
import os
import signal
import sys
import traceback
import types

# Whatever else reads or writes the standard streams, such as a subprocess, must not reach the engine.
incoming, outgoing = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
os.dup2(2, 1)
change_directory = os.chdir


class Turn:
    """Whose turn it is. CTRL-C must not cut a message in two, so it interrupts only the user's code."""

    is_users = False
    is_interrupted = False
    directory = None


def on_interrupt(*_):
    Turn.is_interrupted = True
    if Turn.is_users:
        resume_user()


def resume_user():
    Turn.is_users = True
    if Turn.is_interrupted:
        Turn.is_interrupted = False
        raise KeyboardInterrupt


def send(*message):
    outgoing.write(json.dumps(message).encode() + b"\n")
    outgoing.flush()


def serve():
    """Does what the engine asks for, until it gives the answer that is awaited."""
    for line in incoming:
        directory, kind, *rest = json.loads(line.decode("latin-1"))
        if directory != Turn.directory and os.path.isdir(vim._from_wire(directory)):
            change_directory(vim._from_wire(directory))
            Turn.directory = directory
        if kind in ("done", "failed"):
            return kind, rest
        perform(JOBS[kind], vim._from_wire(rest))
    os._exit(0)


def request(operation, *args):
    message = vim._to_wire(args)
    Turn.is_users = False
    released, vim._released[:] = vim._released[:], []
    send("request", operation, message, released)
    kind, rest = serve()
    resume_user()
    if kind == "failed":
        raise vim._errors[rest[0]](vim._from_wire(rest[1]))
    return vim._from_wire(rest[0])


def perform(job, args):
    try:
        try:
            resume_user()
            result = vim._to_wire(job(*args))
        finally:
            Turn.is_users = False
        outcome = ("done", result)
    except KeyboardInterrupt:
        outcome = ("interrupted",)
    except SystemExit:
        outcome = ("exited",)
    except BaseException as error:
        frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename not in OWN_FILES]
        lines = traceback.format_list(frames) + traceback.format_exception_only(type(error), error)
        outcome = ("failed", vim._to_wire("Traceback (most recent call last):\n" + "".join(lines)))
    for stream in streams:
        stream.finish_line()
    send(*outcome)


class Messages(io.TextIOBase):
    """sys.stdout and sys.stderr. Each line is a message."""

    encoding = "utf-8"

    def __init__(self, name):
        self.name, self.pending = name, ""

    def writable(self):
        return True

    def write(self, text):
        *lines, self.pending = (self.pending + text).split("\n")
        was_users, Turn.is_users = Turn.is_users, False
        for line in lines:
            send("print", self.name, vim._to_wire(line))
        if was_users:
            resume_user()
        return len(text)

    def finish_line(self):
        if self.pending:
            self.write("\n")


def run(code, name, first, last):
    vim.current.range = vim.Range(vim.current.buffer, first - 1, last - 1)
    exec(compile(code, name, "exec"), scope)


def define_for_lines(body):
    exec("def VimPyDo(line, linenr):\n " + body, scope)


def set_environment(variables):
    for name in set(os.environ) - set(variables):
        del os.environ[name]
    os.environ.update(variables)


JOBS = {
    "run": run,
    "evaluate": lambda text, names: eval(text.strip(), scope, names),
    "defineForLines": define_for_lines,
    "callForLine": lambda line, number: scope["VimPyDo"](line, number),
    "environment": set_environment,
    "version": lambda: sys.hexversion,
}

sys.dont_write_bytecode = True
import vim  # noqa: E402

sys.dont_write_bytecode = False
OWN_FILES = (__file__, vim.__file__)
# Only Python's own folders and those of 'runtimepath' are searched, never the current one.
sys.path[:] = [folder for folder in sys.path if folder and folder != os.path.dirname(__file__)]
sys.meta_path.append(vim._RuntimeFinder)
vim._request = request
os.chdir = vim.chdir
bridge = sys.modules["__main__"]
sys.modules["__main__"] = types.ModuleType("__main__")
scope = vars(sys.modules["__main__"])
scope.update(vim=vim, sys=sys)
streams = sys.stdout, sys.stderr = Messages("out"), Messages("err")
signal.signal(signal.SIGINT, on_interrupt)
serve()
