"""What a header is about, where it is not an input's name: the user's own affair, or perhaps an input.

These words only ever let a column through or sharpen a message. A column in words that are not here is judged by its
unit and its cells, so a gap costs a question and never a verdict. Numbers with no unit have nothing else to go by.
"""

import re
import unicodedata
from collections.abc import Iterable

from optimise.reading import vocabulary


def _listed(text: str) -> frozenset[str]:
    return frozenset(map(unaccented, text.split()))


def unaccented(word: str) -> str:
    return "".join(letter for letter in unicodedata.normalize("NFKD", word) if not unicodedata.combining(letter))


#: Whatever is measured of these is not an input: `Screw spacing`, `Old span`.
_OTHER_THINGS = _listed(
    """
    screw bolt weld fastener bridging blocking plate opening duct pipe door window room ceiling cope notch hanger clip
    old existing previous former was original alternative alt
    """
)
_REACTIONS = _listed("reaction reactions reaccion reacao reazione reactie reakcja auflager реакция 反力")
#: What a column of the user's own is usually headed by: names, places, money, results and properties.
_OWN = _REACTIONS | _listed(
    """
    mark id ref reference tag label name comment note remark description status date time phase revision rev sheet
    drawing grid gridline zone level storey story elevation elev tos tob toc ffl ssl datum offset x y z easting northing
    coordinate station position location slope rotation skew headroom clearance tolerance
    price cost rate amount budget supplier carbon co2 co2e gwp waste area volume
    deflection defl sag displacement drift utilisation utilization ratio uc dcr capacity resistance allowable permissible
    shear moment uplift tension tensile fu result margin gyration
    repere marque pos commentaire remarque niveau etage altitude prix cout fleche quantite
    bemerkung kommentar geschoss ebene kote preis kosten durchbiegung anzahl menge stuck
    marca nivel piso planta cota precio costo coste comentario observaciones flecha cantidad
    preco custo quantidade livello quota prezzo freccia quantita peil prijs aantal
    марка отметка уровень этаж цена стоимость прогиб количество примечание 编号 标高 楼层 价格 单价 数量 备注 挠度
    """
)
_WEIGHTS = _listed("weight wt mass poids masse gewicht eigengewicht peso massa masa вес масса 重量")
#: The weight of these is the structure's own, which is counted already.
_STRUCTURE = _listed(
    """
    self own steel slab concrete deck joist beam column member section channel panel mesh piece each total unit nominal
    shipping approx est estimated net gross linear per ft foot m propre propio proprio lineique unitaire
    """
)
_LENGTHS = _listed(
    """
    span length len portee longueur spannweite stutzweite lange luz vano claro longitud vao comprimento luce campata
    lunghezza overspanning lengte rozpietosc пролет длина 跨度 跨距 长度 スパン
    """
)
_OF_A_MEMBER = _listed("cut overall total stock piece clear member beam joist column of de del du di coupe corte")
_SPACINGS = _listed(
    """
    spacing centres tributary entraxe espacement abstand separacion espaciamiento espacamento interasse rozstaw шаг 间距
    """
)
_CONNECTORS = _listed(
    """
    stud connector hole tab goujon connecteur kopfbolzen dubel perno conector conectores piolo pioli deuvel упор 栓钉
    """
)
_SECTION_SIZES = _listed(
    """
    depth web flange lip leg thickness width height radius section steel nominal actual overall d h b t k bf tf tw r rx
    ry ro rts ho xo
    """
)
#: Too common in the names of inputs to point at one.
_COMMON = _listed("load live dead total end per rib steel floor line only open face tested form model method basis")
_COUNTING = _listed("number no nr nb count qty quantity n")


def _has(words: Iterable[str], listed: frozenset[str]) -> bool:
    """Plurals count, as does the end or start of a compound such as Trägerabstand."""

    def is_listed(word: str) -> bool:
        if word in listed or word.removesuffix("s") in listed:
            return True
        stems = (stem for stem in listed if len(stem) >= 6 or re.match("[\u3040-\u9fff]", stem))
        return any(word.startswith(stem) or word.endswith(stem) for stem in stems)

    return any(map(is_listed, words))


class Subject:
    def __init__(self, words: tuple[str, ...]) -> None:
        self._words = [unaccented(word) for word in vocabulary.spelt_out(words) if not word.isdecimal()]
        self.is_foreign = not "".join(words).isascii()

    @property
    def is_of_another_thing(self) -> bool:
        return not _OTHER_THINGS.isdisjoint(word.removesuffix("s") for word in self._words)

    @property
    def is_reaction(self) -> bool:
        return _has(self._words, _REACTIONS)

    @property
    def is_own_weight(self) -> bool:
        return _has(self._words, _WEIGHTS) and all(word in _STRUCTURE or _has([word], _WEIGHTS) for word in self._words)

    @property
    def is_own(self) -> bool:
        """`Level` is, and so is `Price per stud`. `Span at level 2` is a span, and `Portée niveau 2` too."""
        if self.is_of_another_thing or self.is_own_weight:
            return True
        first = re.split(" (?:at|per|on|in|for) ", " ".join(self._words))[0].split()
        if not _has(first, _OWN):
            return False
        sizes = _LENGTHS | _SPACINGS
        return not (
            _has(first[-1:], sizes | _CONNECTORS) or (_has(first[:1], sizes) and first[0] not in ("span", "length"))
        )

    @property
    def is_members_length(self) -> bool:
        is_understood = all(word in _OF_A_MEMBER or _has([word], _LENGTHS) for word in self._words)
        return is_understood and _has(self._words, _LENGTHS)

    @property
    def is_sections_size(self) -> bool:
        return bool(self._words) and _SECTION_SIZES.issuperset(self._words) and self._words != ["width"]

    @property
    def is_count(self) -> bool:
        return _has(self._words, _COUNTING)

    def points_at(self, name: str) -> bool:
        """Whether it shares a word with an input, in any language that we have the word in."""
        theirs = frozenset(word.removesuffix("s") for word in name.split("_"))
        if name in ("span", "height"):
            return _has(self._words, _LENGTHS | theirs)
        if name == "spacing":
            return _has(self._words, _SPACINGS)
        if theirs & _CONNECTORS and (name.endswith("_spacing") or "per" in theirs):
            return _has(self._words, _CONNECTORS)
        return _has(self._words, theirs - _COMMON - _SPACINGS - _LENGTHS)
