"""An ABNF reader, a general recogniser and a generator of sentences. They share nothing with the library.

An expression is ("name", name), ("range", low, high), ("all", items), ("any", items) or ("repeat", least, most, item).
"""
import re

CORE = """
ALPHA = %d65-90 / %d97-122
BIT = "0" / "1"
CR = %d13
CRLF = %d13.10
CHAR = %d1-127
CTL = %d0-31 / %d127
DIGIT = %d48-57
DQUOTE = %d34
HEXDIG = DIGIT / "a" / "b" / "c" / "d" / "e" / "f"
HTAB = %d9
LF = %d10
OCTET = %d0-255
SP = " "
VCHAR = %d33-126
WSP = SP / HTAB
"""
TOKEN = re.compile(r'(?:%[si])?"[^"]*"|<[^>]*>|;.*|=/?|%[bdx][0-9a-f.-]+|\d*\*\d*|\d+|[a-z][a-z0-9-]*|\S', re.IGNORECASE)


def read_value(token):
    if token.endswith('"'):
        cases = (lambda letter: {letter}) if token[:2].lower() == "%s" else lambda letter: {letter.lower(), letter.upper()}
        return "all", [("any", [("range", ord(each), ord(each)) for each in sorted(cases(letter))])
                       for letter in token[token.index('"') + 1:-1]]
    base = {"b": 2, "d": 10, "x": 16}[token[1].lower()]
    parts = [[int(digits, base) for digits in part.split("-")] for part in token[2:].split(".")]
    return "all", [("range", part[0], part[-1]) for part in parts]


def read_rules(text):
    tokens = [each for each in TOKEN.findall(text) if each[0] != ";"] + ["end", "="]

    def alternation():
        items = [concatenation()]
        while tokens[0] == "/":
            tokens.pop(0)
            items.append(concatenation())
        return "any", items

    def concatenation():
        items = []
        while tokens[0] not in ("/", ")", "]") and tokens[1][0] != "=":
            items.append(repetition())
        return "all", items

    def repetition():
        if not re.fullmatch(r"[\d*]+", tokens[0]):
            return element()
        least, star, most = tokens.pop(0).partition("*")
        most = most if star else least
        return "repeat", int(least or 0), int(most) if most else None, element()

    def element():
        token = tokens.pop(0)
        if token in ("(", "["):
            inner = alternation()
            tokens.pop(0)
            return inner if token == "(" else ("repeat", 0, 1, inner)
        return read_value(token) if token[0] in '"%' else ("name", token.lower())

    rules = {}
    while len(tokens) > 2:
        name = tokens.pop(0).lower()
        tokens.pop(0)
        rules.setdefault(name, ("any", []))[1].extend(alternation()[1])
    return rules


class Grammar:
    def __init__(self, text, start=None):
        own = read_rules(text)
        self.rules = {**read_rules(CORE), **own}
        self.start = "name", start.lower() if start else next(iter(own))

    def accepts(self, data):
        """Finds every end of every rule at every place. With left recursion it does so until nothing changes."""
        try:
            codes = [ord(each) for each in data.decode()]
        except UnicodeDecodeError:
            return False
        known = {}

        def rule_ends(name, at):
            nonlocal recursed
            key = name, at
            if key not in finished:
                finished[key] = False
                known[key] = known.get(key, set()) | ends(self.rules[name], {at})
                finished[key] = True
            recursed = recursed or not finished[key]
            return known.get(key, set())

        def ends(expression, starts):
            kind = expression[0]
            if not starts:
                return starts
            if kind == "range":
                return {at + 1 for at in starts if at < len(codes) and expression[1] <= codes[at] <= expression[2]}
            if kind == "name":
                return set().union(*(rule_ends(expression[1], at) for at in starts))
            if kind == "any":
                return set().union(*(ends(item, starts) for item in expression[1]))
            if kind == "all":
                for item in expression[1]:
                    starts = ends(item, starts)
                return starts
            _, turns, most, item = expression
            for _ in range(turns):
                starts = ends(item, starts)
            reached = set(starts)
            while starts and turns != most:
                starts = ends(item, starts) - reached
                reached |= starts
                turns += 1
            return reached

        while True:
            finished, recursed, before = {}, False, sum(map(len, known.values()))
            if len(codes) in ends(self.start, {0}):
                return True
            if not recursed or sum(map(len, known.values())) == before:
                return False

    def sentence(self, chance, most_steps=400):
        """A random sentence, or None if the attempt grew too long."""
        pending, codes = [self.start], []
        for _ in range(most_steps):
            if not pending:
                return "".join(map(chr, codes)).encode(errors="ignore")
            kind, *parts = pending.pop()
            if kind == "range":
                codes.append(chance.choice([*parts, chance.randint(*parts)]))
            elif kind == "name":
                pending.append(self.rules[parts[0]])
            elif kind == "any":
                pending.append(chance.choice(parts[0]))
            elif kind == "all":
                pending.extend(reversed(parts[0]))
            else:
                least, most, item = parts
                pending.extend([item] * chance.randint(least, least + 2 if most is None else most))
        return None


def mutation(chance, text, other):
    """Drops, repeats, swaps or changes a few bytes, or splices in a part of another sentence."""
    at = chance.randint(0, len(text))
    end = at + chance.choice([1, 1, 1, 2, 4])
    place = chance.randint(0, len(other))
    piece = text[at:end]
    middle = chance.choice([b"", piece * 2, piece[::-1], piece.swapcase(), other[place:place + chance.randint(1, 3)],
                            other[place:place + 1] + piece, bytes([chance.randrange(256)]),
                            bytes((byte + chance.choice([-1, 1])) % 256 for byte in piece)])
    return text[:at] + middle + text[end:]
