"""Vets LaTeX from a problem file and turns it into Typst mathematics that cannot run code."""

import re
from functools import lru_cache

import tylax

from bank.errors import SplitmarkError, did_you_mean
from bank.symbols import LETTERS
from generator.typeset.fonts import TEXT_FAMILY

MAX_LATEX_DEPTH = 40
MAX_LATEX_LENGTH = 5000
COMMANDS = frozenset(LETTERS) | frozenset(
    """frac dfrac tfrac sqrt left right big Big bigl bigr Bigl Bigr sin cos tan cot sec csc sinh cosh tanh
    arcsin arccos arctan ln log exp min max lim sum prod int oint partial nabla infty times cdot div pm mp le
    leq ge geq ne neq ll gg approx equiv sim simeq propto perp parallel angle triangle circ prime to
    rightarrow leftarrow
    Rightarrow Leftarrow Leftrightarrow leftrightarrow implies therefore because dots ldots cdots quad qquad
    mathrm mathbf mathit boldsymbol vec hat bar dot ddot tilde overline overrightarrow lceil rceil
    lfloor rfloor lvert rvert begin end vartheta in""".split()  # noqa: SIM905
)
_ENVIRONMENTS = ("aligned", "cases", "matrix", "pmatrix", "bmatrix")
# Commands and scripts with no braces between them nest one level each.
_CHAIN = re.compile(
    r"(?:(?:\\(?:sqrt(?:\[\w+\])?|[dt]?frac|math\w\w|boldsymbol|vec|hat|bar|d?dot|tilde|over[a-z]+)|[_^])"
    rf"(?:\s*+[^\\_^{{}}\s])?+\s*+){{{MAX_LATEX_DEPTH}}}"
)
_WORDS = re.compile(r"\\(text|textrm|operatorname)\s*\{((?:[^{}\\]|\\[%$&#_ ])*)\}")
# The only words that may reach Typst, where any other could be one of its functions.
_TYPST_WORDS = COMMANDS | frozenset(
    """upright bold italic display inline root lr mat delim none cases thin med thick wide degree circle small
    arrow double gt lt infinity integral cont ceil floor plus minus product prop eq slash space nobreak alt
    abs norm comma paren bracket brace""".split()  # noqa: SIM905
)
# STIX Two's italic theta is curled like a script one, and the font has no other.
_TEXT_THETA = f'#text(font: "{TEXT_FAMILY}", "\N{MATHEMATICAL ITALIC SMALL THETA}");'
# Typst would print the spaces beside a piece of text, so they go too; but a backslash keeps its own.
_THETA = re.compile(r"(?:(?<!\\) +)?(?<![A-Za-z])theta(?![A-Za-z]|\.alt) *")
_OPTIONS = tylax.L2TOptions(frac_to_slash=False)


def _refuse(latex: str, cause: str) -> SplitmarkError:
    return SplitmarkError(f"The formula ${latex[:120]}$ cannot be typeset: {cause}")


def check_latex(latex: str) -> None:
    """Only listed commands pass, so that nothing reaches a typesetter that it might act on."""
    if len(latex) > MAX_LATEX_LENGTH:
        raise _refuse(latex, f"it is over the length limit of {MAX_LATEX_LENGTH:,} characters.")
    bare = _WORDS.sub(" ", latex)
    for command in re.findall(r"\\([A-Za-z]+|.|$)", bare, re.DOTALL):
        if command not in COMMANDS and command not in tuple(",;:! %{}|\\\n"):
            plain = " Keep other commands out of \\text{...}." if command == "text" else ""
            raise _refuse(latex, f"\\{command} is not known.{plain or did_you_mean(command, COMMANDS)}")
    for environment in re.findall(r"\\(?:begin|end)\s*(\{\w*\})?", bare):
        if environment.strip("{}") not in _ENVIRONMENTS:
            raise _refuse(latex, f"the environments are {', '.join(_ENVIRONMENTS)}.")
    if stray := re.search(r'[#"`$@]|(?<!\\)%', bare):
        raise _refuse(
            latex, f"{stray[0]} cannot stand in a formula. Put words in \\text{{...}}, and write \\%."
        )
    # tylax hands the index of a root to Typst untranslated, where it would be code.
    if re.search(r"\\sqrt\s*\[(?!(?:[0-9]+|[A-Za-z])\])", bare):
        raise _refuse(latex, "the index of a root must be a whole number or one letter.")
    if _CHAIN.search(bare):
        raise _refuse(
            latex, f"it is over the limit of {MAX_LATEX_DEPTH} levels. Put braces round each argument."
        )
    depth = 0
    for bracket in re.findall(r"\\(?:left|right|begin|end)(?![A-Za-z])|[{}]", re.sub(r"\\[{}\\]", " ", bare)):
        depth += 1 if bracket in ("{", r"\left", r"\begin") else -1
        if not 0 <= depth <= MAX_LATEX_DEPTH:
            break
    if depth:
        raise _refuse(latex, f"its braces do not match, or are over the limit of {MAX_LATEX_DEPTH} levels.")


def typst_string(text: str) -> str:
    return '"' + " ".join(text.splitlines()).replace("\\", "\\\\").replace('"', '\\"') + '"'


def _is_only_mathematics(typst: str) -> bool:
    return not re.search(r"#(?!none\b)|\$|`|/[*/]", typst) and _TYPST_WORDS.issuperset(
        re.findall(r"[A-Za-z]{2,}", typst)
    )


@lru_cache(maxsize=8192)
def to_typst(latex: str) -> str:
    check_latex(latex)
    words: list[str] = []

    def set_aside(match: re.Match[str]) -> str:
        # tylax would hand the words to Typst as code, so they go round it as strings.
        string = typst_string(re.sub(r"\\(.)", r"\1", match[2]))
        words.append(f"op({string})" if match[1] == "operatorname" else f"#{string};")
        return rf"\text{{W{len(words) - 1}W}}"

    # A bare comma or semicolon would split the argument of a Typst function.
    guarded = re.sub(r"(?<!\\);", lambda _: r"\text{SEMICOLON}", _WORDS.sub(set_aside, latex))
    guarded = re.sub(r"(?<!\\),", lambda _: r"\text{COMMA}", guarded)
    # tylax drops a bracket that follows \big; Typst sizes matched brackets by itself.
    guarded = re.sub(r"\\[bB]ig[lr]?(?![A-Za-z])", "", guarded)
    typst = str(tylax.latex_to_typst(guarded, options=_OPTIONS)).replace("#text[SEMICOLON]", r"\;")
    typst = re.sub(r'#text\[COMMA\]|"COMMA"', lambda _: r"\,", typst)
    typst = re.sub(r"\^\(\s*circle\.small\s*\)", " degree ", typst).replace(" %", ' "%"')
    # Text and figures have one form of each letter, so formulas take the same.
    typst = re.sub(r"(phi|epsilon)\.alt", r"\1", typst)
    # tylax runs these two names into whatever follows them.
    typst = re.sub(r"(infinity|dots\.h\.c)(?=[^\W_])", r"\1 ", typst)
    pieces = re.split(r'#text\[W(\d+)W\]|"W(\d+)W"', typst)
    if not all(map(_is_only_mathematics, pieces[::3])):
        raise _refuse(latex, "it holds something that is not mathematics.")
    pieces[::3] = [_THETA.sub(_TEXT_THETA, piece) for piece in pieces[::3]]
    filled = (piece if index % 3 == 0 else words[int(piece)] for index, piece in enumerate(pieces) if piece)
    return "".join(filled)
