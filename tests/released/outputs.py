"""Usage: outputs.py store PROGRAM COUNT >FILE     what a released program prints for COUNT scripts
       outputs.py check PROGRAM FILE            whether another program keeps to it

What is held is what a program may rely on: values, tables, JSON keys and the exit status. Sentences
for people and measured times are left out, unless `--prose` follows, which holds all but the times.
"""
import json
import os
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor

from scripts import scripts

PROSE = "--prose" in sys.argv
FORMATS = ["--terse", "--csv", "--json"] + ["--plain"] * PROSE
# Even in terse output these commands print sentences or pictures.
SPEAKS = re.compile(r"\b(explain|step|plot|cells)\b")
LONG_BY_TERM = re.compile(r"curve \[([^,]*,){4}.*\b(by term|by tight|cells|compare|sizes)\b")
TERM_RULES = {"Lemma 1", "Lemma 2", "Lemma 3", "Theorem 1", "Corollary 18"}
SENTENCES = {"message", "summary", "skipped", "warnings", "latex"}


def without_wording(data, in_step=False):
    """Each sentence and time becomes "*", which stands for any value."""
    if isinstance(data, list):
        return [without_wording(item, in_step) for item in data]
    if not isinstance(data, dict):
        return data
    loose = {"seconds"} | (set() if PROSE else SENTENCES | {"column"} | ({"text"} if in_step else set()))
    return {key: "*" if key in loose else without_wording(item, key == "steps") for key, item in data.items()}


def observe(program, script):
    seen = {"script": script}
    for flag in FORMATS:
        with tempfile.TemporaryDirectory() as folder:
            done = subprocess.run([program, flag, "-e", script], cwd=folder, capture_output=True,
                                  encoding="utf-8", check=False)
        seen["status" + flag] = done.returncode
        if flag == "--json":
            seen[flag] = [without_wording(json.loads(line)) for line in done.stdout.splitlines()]
        elif PROSE or not SPEAKS.search(script):
            seen[flag] = re.sub(r"\d\.\d{6}$| +[\d.]+ [µm]?s\b", "*", done.stdout, flags=re.M)
    return seen


def told_briefly(old, new):
    """The steps less those that `explain` may leave out: a factor's heading, and an unasked term."""
    kinds = [step["kind"] for step in old]
    if not {"cross-check", "prime-power term"} & {step["kind"] for step in new}:
        old = old[kinds.index("cross-check") + 1:] if "cross-check" in kinds else old
        old = [step for step in old if step["rule"] not in TERM_RULES]
    return [step for step in old if step["kind"] != "factor"]


def without_compiled_term(old, new):
    """Where a long equation had no term at 2 and 3, a refusal may have become an answer, and a
    comparison may have gained a row. Everything else in the script must be as it was."""
    if not LONG_BY_TERM.search(old["script"]) or new["status--json"] != 0:
        return old, new
    if old["status--json"] == 1:
        answered = len(old["--json"]) - 1
        return {"--json": old["--json"][:answered]}, {"--json": new["--json"][:answered]}
    for was, now in zip(old["--json"], new["--json"]):
        if was["command"] == "compare" and "skipped" in was["methods"][0]:
            now["methods"][0] = was["methods"][0]
            for flag in ("--terse", "--csv"):
                new[flag] = re.sub(rf"^term[\t,]{was['value']}[\t,]\*\n", "", new[flag], flags=re.M)
    return old, new


def differences(old, new, path=""):
    """A later release may add keys, and nothing else."""
    if isinstance(old, dict) and isinstance(new, dict):
        for key, item in old.items():
            yield from differences(item, new[key], f"{path}.{key}") if key in new else [f"{path}.{key} is gone"]
    elif path.endswith(".steps") and not PROSE and isinstance(new, list) and len(old) > len(new):
        yield from differences(told_briefly(old, new), new, path + " in brief")
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, pair in enumerate(zip(old, new)):
            yield from differences(*pair, f"{path}[{index}]")
    elif old != new or type(old) is not type(new):
        yield f"{path} was {old!r:.600}\n  and is {new!r:.600}"


def main(action, program, argument, *_):
    program = os.path.abspath(program)
    with ThreadPoolExecutor(os.cpu_count()) as threads:
        if action == "store":
            for seen in threads.map(lambda script: observe(program, script), scripts(int(argument))):
                print(json.dumps(seen, ensure_ascii=False, separators=(",", ":")))
            return 0
        with open(argument, encoding="utf-8") as lines:
            stored = [json.loads(line) for line in lines]
        broken = 0
        for old, new in zip(stored, threads.map(lambda old: observe(program, old["script"]), stored)):
            found = next(differences(*without_compiled_term(old, new)), None)
            if found is not None:
                print(f"{old['script']}\n  {found}")
                broken += 1
    print(f"{len(stored) - broken} of {len(stored)} scripts behave as released")
    return 1 if broken or not stored else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
