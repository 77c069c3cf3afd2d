"""Seeded scripts in the language of ecterm 1.0.0."""
import random

PRIMES = [2, 3, 5, 5, 7, 7, 11, 13, 17, 19, 23]
# Words that later releases give a meaning, and that 1.0.0 left to the user.
FREE_WORDS = """for in if and or not sum prod len row order group tally find check abs sort hex
    factor primes delta disc an GF O tree why example export clear roots log twist""".split()


class Writer:
    def __init__(self, seed):
        self.random = random.Random(seed)

    def pick(self, *choices):
        return self.random.choice(choices)

    def number(self, low, high):
        return self.random.randint(low, high)

    def method(self):
        return self.pick("", "", " by formula", " by formula", " by brute", " by term", " by tight")

    def curve(self, p):
        def multiple(most):
            return self.number(-9, 9) * p ** self.number(0, most)

        shape = self.number(0, 9)
        if shape < 2:
            return "curve [%s]" % ",".join(str(multiple(w + 1)) for w in (1, 2, 3, 4, 6))
        if shape < 4:
            root, twist = self.number(-5, 5), p ** self.number(0, 2)
            return f"curve {-3 * root**2 * twist**2}, {(2 * root**3 + multiple(6)) * twist**3}"
        a, b = (multiple(9), multiple(13)) if shape == 4 else (multiple(4), multiple(6))
        return self.pick(f"curve {a} {b}", f"curve [{a}, {b}]", f"curve ({a}, {b})",
                         f"curve A={a} B={b}", f"A = {a}; B = {b}", f"curve({a},{b})",
                         f"curve y^2 = x^3 + {a}x + {b}", f"curve E: y² == x³ + ({a})*x + {b}")

    def expression(self, depth, names=()):
        if depth == 0:
            return self.pick(str(self.number(0, 40)), str(self.number(1, 9)), "0xff", "1e3",
                             f"2^{self.number(60, 66)}", f"(-{self.number(1, 9)})", *names, *names)
        left, right = self.expression(depth - 1, names), self.expression(self.number(0, depth - 1), names)
        return self.pick(f"{left} + {right}", f"{left} - {right}", f"({left})*({right})",
                         f"({left}) // ({right})", f"({left}) % ({right})", f"({left}) mod 7",
                         f"{left} -. {right}", f"({left})^2", f"(({left})*6)/3", f"-({left})",
                         f"gcd({left}, {right})", f"max({left}, {right}, 3)", f"bits({left})",
                         f"min({left}, {right})", f"isprime({left})", f"vp({left}, 2)",
                         f"legendre({left}, 11)", f"G1(3, {self.number(0, 9)}) + {left}")

    def count(self, p):
        k = self.number(0, 3 if p < 7 else 2)
        return self.pick(f"count mod {self.number(1, 40)}", f"count({self.number(1, 30)})",
                         f"count over GF({p}^{k + 1})", f"count over F_{p}", f"count modulo {p}*2",
                         f"trace {p}", f"trace({p})", f"trace {self.pick(37, 101, 211)}",
                         f"lift {k} at {p}", f"p = {p}; lift({k})") + self.method()

    def deep_count(self, p):
        return self.pick(f"lift {self.number(1, 16)} at {p}", f"lift {self.number(1, 16)} at {p}",
                         f"p = {p}; k = {self.number(1, 9)}; lift", f"lift {self.number(30, 300)} at {p}",
                         f"count mod {p}^{self.number(1, 9)}*{self.number(1, 400)}",
                         f"count over GF({p}^{self.number(1, 9)})",
                         f"trace nextprime(2^{self.number(10, 55)})") + self.pick(" by formula", "")

    def question(self, p):
        low = self.number(0, 20)
        return self.pick(
            self.count(p) + self.pick("", "; explain", "; sizes", "; vars"),
            self.deep_count(p) + self.pick("; explain", "; explain", "; explain as latex", "; ans"),
            self.deep_count(p) + "; step",
            self.pick(f"local {p}; p", f"local({p})", f"series {p}", "curve"),
            self.pick(f"count mod {low}..{low + 5}", f"trace {low}..{low + 30}",
                      f"lift {low % 3}..3 at {p}") + self.method(),
            self.pick(f"points mod {low}", f"cells mod {low % 4 + 1}", f"plot mod {low + 1}",
                      f"plot lift 1..{low + 1} at {p}", f"plot trace 2..{50 * low}",
                      "sizes " + self.count(p).split("; ")[-1],
                      f"compare trace {p}", f"compare count mod {low}"))

    def definitions(self):
        name, other, third = self.random.sample(FREE_WORDS + ["f", "g", "x"], 3)
        return self.pick(
            f"{name} = {self.expression(1)}; {other} = {name} - 1; {name}; {other} * {name}; vars",
            f"{name} = 2; {other} = 5; curve {name} {other}; trace {other}; count mod {name}",
            f"def {name}({other}) = {self.expression(2, [other])}; {name}(3); {name} (4) + 1; show {name}",
            f"def {name}({other}, count) = {third} + count where {third} = {self.expression(1, [other])}; "
            f"{name}(5, 2); sizes; show {name} as {self.pick('gp', 'python', 'latex')}",
            f"def f(x) = {name} - x + {other}; {name} = 4; {other} = 9; f(1); save s.ect overwrite; "
            f"{name} = 0; load s.ect; f(2)",
            f"def wide = prime_field with w = {self.number(1, 3)}*p^2; wide(2, 3, {self.pick(13, 17)})")

    def script(self):
        p = self.pick(*PRIMES)
        kind = self.number(0, 9)
        if kind == 0:
            return self.pick("", "x = ", "full ", "sizes ") + self.expression(3)
        if kind == 1:
            return self.definitions()
        return f"{self.curve(p)}; {self.question(p)}"


FIXED = ["2^(2^40) // 2^(2^40 - 3)", "hw(2^(2^31) + 2^(2^31 + 5))", "set; set method brute; set method",
         "set memory = 64M; set memory", "quit(); 1", "exit", "all_moduli(2, 3, 7) + prime_field(2, 3, 13)",
         "def f(x) == x + s where s == 2; f(1)", "curve 2 3; count (7) + 1; count(7) by brute",
         "curve 2 3; lift(3) at 5; trace(2)..(20); plot count(3); COUNT MOD 7", "1 2", "cuont mod 7",
         "count mod 7", "curve 2 3; trace 91", "curve 2 3; lift 10^15 at 5", "load missing.ect",
         "curve 2 3; set timeout 0.05; count mod 600 by term", "count = 3", "show gcd", "show prime_field"]


def scripts(count):
    writer = Writer(1)
    return FIXED + [writer.script() for _ in range(count)]
