"""What a row's label says that it is: a load case, a combination, an extreme, an end or a sum."""

import re
from collections.abc import Collection

_EXTREMES = {
    "max": r"m[aá]x(?:i|imum|im[ao]l?)?\.?|最大|макс\w*\.?",
    "min": r"m[ií]n(?:i|imum|im[ao]l?)?\.?|最小|мин\w*\.?",
    "abs": r"abs\.?|all",
}
# These say so only in a column of extremes.
_BARE_EXTREMES = {"upper": "max", "+": "max", "lower": "min", "-": "min"}
_MAX_OR_MIN = f"{_EXTREMES['max']}|{_EXTREMES['min']}"
_IN_COLUMN = re.compile(rf"(?i)(?P<word>{_MAX_OR_MIN}|abs\.?)(?:[\s_-]+(?P<rest>.+))?")
_IN_LABEL = (
    re.compile(rf"(?i)(?P<rest>.*?)\s*[(\[](?P<word>{_MAX_OR_MIN}|all)[)\]]"),
    re.compile(rf"(?i)(?P<rest>.*?)(?:^|[\s_-]+|(?-i:(?<=[A-Z\d])(?=m)))(?P<word>{_MAX_OR_MIN})"),
    re.compile(rf"(?i)(?P<word>{_MAX_OR_MIN})[\s_-]+(?P<rest>.+)"),
)
# What a program writes in its column of extremes for a row that is none.
_STEP = re.compile(r"(?i)step( by step)?|(last|first) step|mode|time|single value|n/?a|none")

_DEAD = "dl|sdl|sidl|spdl|sw|gk|dead|superdead|selfweight"
_OTHER = (
    "ll|llr|rll|sl|wl|el|eq|qk|wk|live|rooflive|imposed|snow|rain|wind|seismic|earthquake|quake"
)
_BARE_TYPE = re.compile(
    rf"(?i)(\d+[:.]?)?[-+]?([dlsrwegq]|lr|({_DEAD}|{_OTHER})(loads?)?\d*)([-+]?[xyz])?[-+]?"
)
# Each of these could also be in a combination's name, so they count only both together.
_NAMES_DEAD = re.compile(
    rf"(?i)(?<![a-z])({_DEAD}|self.weight|permanent[e]?|eigen(gewicht|last)|muerta|cp|cm)(?![a-z])"
    r"|^[dg] ?\d+$|固定|自重|恒"
)
_NAMES_OTHER = re.compile(
    rf"(?i)(?<![a-z])({_OTHER}|variable|nutzlast|verkehr|schnee|exploitation|viva|cv)(?![a-z])"
    r"|^[lq] ?\d+$|積載|活"
)
_FACTORED = re.compile(
    r"(?i)\d[.,]\d+ ?[*x(]?[a-z(]|(?<![a-z])(comb|[us]ls|lrfd|asd|sl[ue]|el[us])"
)
_SUM = re.compile(r"[\w)] ?[+&] ?[\w(]")

_END = re.compile(r"(?i)(end[ -]?)?[ij12ab]([ -]?end)?|top|bot(tom)?|base|start|end|left|right|mid")
# For Python and for polars alike.
TOTAL = r"(?i)^(?:(?:sub|grand )?totals?|sum|mean|average|合計|小計):?$"
# Longer text is a sentence, and no label.
_LONGEST = 200


def extreme_in_column(text: str) -> tuple[str | None, str | None] | None:
    """The extreme, and any force that it is of, as in "Max M3". None if the text is not known."""
    if found := _IN_COLUMN.fullmatch(text[:_LONGEST]):
        return _extreme(found["word"]), found["rest"]
    if text.casefold() in _BARE_EXTREMES:
        return _BARE_EXTREMES[text.casefold()], None
    return (None, None) if _STEP.fullmatch(text) else None


def extreme_in_label(label: str) -> tuple[str, str] | None:
    """The extreme in a name such as "ENV Max", and the name without it."""
    for form in _IN_LABEL:
        if found := form.fullmatch(label[:_LONGEST]):
            return _extreme(found["word"]), found["rest"] or "envelope"
    return None


def _extreme(word: str) -> str:
    return next(name for name, form in _EXTREMES.items() if re.fullmatch(form, word, re.I))


def is_load_type(label: str) -> bool:
    """Such as D, LL or Wind X. A letter with a number, such as S1, may as well be a combination."""
    return bool(_BARE_TYPE.fullmatch(re.sub(r"[\s_]|(?<=[a-zA-Z])\.|-(?=w)", "", label[:_LONGEST])))


def is_factored(label: str) -> bool:
    """Whether it names itself as a combination: 1.2D+1.6L, ULS3."""
    return bool(_FACTORED.search(label[:_LONGEST]))


def load_cases_among(labels: Collection[str]) -> list[str]:
    """The bare load types; and a dead load alone with another load alone, however named."""
    single = [each for each in labels if not is_factored(each) and not _SUM.search(each[:_LONGEST])]
    dead = {each for each in single if _NAMES_DEAD.search(each[:_LONGEST])}
    others = {each for each in single if _NAMES_OTHER.search(each[:_LONGEST])}
    alone = dead ^ others if dead - others and others - dead else set()
    return [each for each in labels if each in alone or is_load_type(each)]


def names_one_load(label: str) -> bool:
    """Such as "Upper live": it speaks of a type of load, and of no sum or factor."""
    text = label[:_LONGEST]
    has_type = _NAMES_DEAD.search(text) or _NAMES_OTHER.search(text) or is_load_type(text)
    return bool(has_type) and not is_factored(text) and not _SUM.search(text)


def are_parts_of_a_case(labels: Collection[str]) -> bool:
    """Whether rows with these labels must be added, bounded or joined to make one case."""
    are_ends = all(_END.fullmatch(each) for each in labels)
    are_extremes = all(map(extreme_in_column, labels))
    return are_ends or are_extremes or len(load_cases_among(labels)) > 1
