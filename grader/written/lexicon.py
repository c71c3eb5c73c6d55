"""The few English words that change or carry no meaning in an answer."""


def _set(words: str) -> frozenset[str]:
    return frozenset(words.split())


NEGATORS = _set("no not never without non neither nor none lack lacks lacking absence")
# After a term, as in `cost does not matter` or `noise free`, these deny it.
DISMISSALS = _set(
    "matter matters important factor relevant considered needed required necessary possible present there "
    "good high occur"
)
DENIALS_AFTER = _set("free absent irrelevant unimportant")
CLAUSE_OPENERS = _set(
    "and but because since as so which when while if hence thus therefore whereas though until"
)
UP = _set("high higher highest more great greater large larger good better increased increases maximum")
DOWN = _set(
    "low lower lowest less lesser least little poor reduced reduces decreased decreases minimum negligible"
)
# An item worded with one of these is about doing without the thing that its term names.
AVOIDING = DOWN | _set("resistance resists resistant prevents avoids free")
ABSENCE = (
    NEGATORS
    | AVOIDING
    | DENIALS_AFTER
    | _set("zero nil avoid avoided prevent prevented eliminates eliminated unsuitable impossible")
)
COMPARATIVES = {
    form: base
    for base in ("high", "low", "great", "small", "fast", "slow", "long", "short", "light", "cheap", "strong",
                 "weak", "smooth", "quiet", "safe", "large", "simple", "wide", "stiff")
    for form in (base, base.removesuffix("e") + "er", base.removesuffix("e") + "est")
} | {"lesser": "less", "easier": "easi", "heavier": "heavi", "noisier": "noisi"}  # fmt: skip
# Words that start or end differently in these ways are opposites, however alike the rest.
OPPOSED_STARTS = ("un", "in", "im", "ir", "non", "dis", "de", "anti", "max", "min", "micro", "macro", "hyper",
                  "hypo", "inter", "intra", "uni")  # fmt: skip
SKIPPED_IN_TERMS = _set("a an the of to be is are its")
FUNCTION_WORDS = SKIPPED_IN_TERMS | _set(
    "and or but also it they them their this that these those there in on at by for from with as so which "
    "when was were been being has have had do does can could may must should will would we i you very any "
    "some such than then if into each other both all"
)
# They add nothing that could be a further item of a list.
PADDING = FUNCTION_WORDS | _set(
    "one two three four five six first second third fourth following main ans answer type types kind used "
    "use required needed given gives give provides selection choice overall"
)
COMPARING = _set(
    "advantage advantages disadvantage disadvantages merit merits demerit demerits drawback drawbacks "
    "benefit benefits limitation limitations"
)  # fmt: skip
