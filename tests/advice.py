"""Usage: advice.py PROGRAM SOURCE

Provokes each advice of advice.tsv, and then types it into the same session. Prints a line for each
check: what it is, a tab, and the fault if there is one.
"""
import fcntl
import json
import os
import pty
import re
import select
import struct
import subprocess
import sys
import termios
from pathlib import Path

PROGRAM, SOURCE = sys.argv[1], Path(sys.argv[2])
PATIENCE = 60


def run(lines, *flags):
    return subprocess.run([PROGRAM, "--keep-going", *flags], input="\n".join(lines) + "\n",
                          capture_output=True, encoding="utf-8", check=False)


def errors(lines):
    """The messages, by the number of their line."""
    done = run(lines, "--json")
    if done.returncode < 0:
        return {len(lines): "it crashed"}
    found = (json.loads(line).get("error") for line in done.stdout.splitlines())
    return {error["line"]: error["message"] for error in found if error}


def printed(lines):
    """A message is read from JSON, where it is never wrapped."""
    plain = run(lines, "--plain")
    return plain.stdout if plain.returncode == 0 else errors(lines).get(len(lines), "")


def on_screen(lines, columns, awaited):
    """What the full screen shows until the awaited text has come, in pieces of one line each."""
    ours, theirs = pty.openpty()
    fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 24, columns, 0, 0))
    seen = b""
    with subprocess.Popen([PROGRAM], stdin=theirs, stdout=theirs, stderr=theirs, start_new_session=True,
                          env={**os.environ, "TERM": "xterm"}) as child:
        while awaited.encode() not in seen and select.select([ours], [], [], PATIENCE)[0]:
            seen += os.read(ours, 1 << 16)
            if lines and b"ecterm>" in seen:
                os.write(ours, "".join(line + "\r" for line in lines).encode())
                lines = []
        child.kill()
    os.close(ours)
    os.close(theirs)
    return re.sub(r"\x1b\[[0-9;?]*[A-Za-z]", "\n", seen.decode(errors="replace"))


def follow(place, lines, advice):
    """What was said, and the fault of its advice."""
    if place.startswith("screen"):
        said = on_screen([line for line in lines if line], int(place.split()[1]), advice)
    else:
        said = printed(lines)
    offered = [found.strip() for found in re.findall(r"try: (.*)", said)]
    if advice not in (said if place == "example" else offered):
        return said, f"it says {said[-300:]!r}"
    if place == "slow":
        lines = lines[:-1] + ["set timeout 0.2"]
    fault = errors(lines + [advice]).get(len(lines) + 1, "")
    return said, "" if place == "slow" and "time limit" in fault else fault


def literals():
    """Each string of the source with its file; adjacent strings are joined as in C."""
    for path in sorted((SOURCE / "src").rglob("*.[ch]")):
        code = re.sub(r"/\*.*?\*/|'(?:\\.|[^\\'])'", " ", path.read_text(encoding="utf-8"), flags=re.S)
        for strings in re.findall(r'(?:"(?:\\.|[^\\"\n])*"\s*)+', code):
            yield path.name, "".join(re.findall(r'"((?:\\.|[^\\"\n])*)"', strings))


def as_pattern(literal):
    """What a format may print, from the clause that has its advice to its end."""
    clause = re.search(r"[^;]*try:.*", literal)[0].replace("\\n", "").replace('\\"', '"').strip()
    return ".*".join(re.escape(part) for part in re.split(r"%[-.*\d]*l*z?[a-z]?", clause))


def main():
    said_by = {}
    for row in (SOURCE / "tests/advice.tsv").read_text(encoding="utf-8").splitlines():
        if row.startswith("#"):
            continue
        file, place, typed, advice = row.split("\t")
        said, fault = follow(place, typed.split(" ⏎ "), advice)
        said_by.setdefault(file, []).append(said)
        print(f"{typed} → {advice}\t{fault}")

    topics = set()
    for file, literal in literals():
        topics.update(re.findall(r"(?:[Ss]ee:?|type|more:) (help [a-z]+)", literal))
        if "try:" in literal:
            has_case = any(re.search(as_pattern(literal), said) for said in said_by.get(file, []))
            print(f"{file} has a case for {literal}\t{'' if has_case else 'none in advice.tsv'}")
    for topic in sorted(topics):
        print(f"{topic}\t{errors([topic]).get(1, '')}")


main()
