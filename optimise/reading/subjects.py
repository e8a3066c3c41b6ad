"""What a header is about, where it is not an input's name: the user's own affair, or perhaps an input.

These words only ever let a column through or sharpen a message. A column in words that are not here is judged by its
unit and its cells, so a gap costs a question and never a verdict. Numbers with no unit have nothing else to go by.
"""

import re
import unicodedata
from collections.abc import Iterable

from optimise.reading import vocabulary
from solvers.declaration import Catalogue, Input, Role


def _listed(text: str) -> frozenset[str]:
    return frozenset(map(_unaccented, text.split()))


def _unaccented(word: str) -> str:
    return "".join(letter for letter in unicodedata.normalize("NFKD", word) if not unicodedata.combining(letter))


#: Whatever is measured of these is not an input: `Screw spacing`, `Old span`.
_OTHER_THINGS = vocabulary.NOT_THIS_MEMBER | _listed(
    """
    screw bolt weld fastener bridging blocking plate opening duct pipe door window ceiling cope notch hanger clip
    paint fire fireproofing code
    """
)
_REACTIONS = _listed("reaction reactions reaccion reacao reazione reactie reakcja auflager реакция 反力")
#: What heads a column of the user's own, whatever else stands with it: remarks, levels, money and results.
_OWN = _listed(
    """
    mark guid amount rl ffl okff okrf comment note remark date level elevation elev tos tob toc ssl datum
    easting northing coordinate slope orientation extension cutback rotation skew headroom clearance tolerance
    price cost rate budget carbon co2 co2e gwp waste volume deflection defl sag displacement drift utilisation
    utilization ratio capacity resistance gyration repere commentaire remarque niveau altitude prix cout
    bemerkung kommentar ebene kote hohenkote preis kosten durchbiegung nivel cota precio costo coste comentario
    observaciones preco custo livello quota prezzo peil prijs отметка уровень цена стоимость прогиб примечание
    标高 价格 单价 备注 挠度
    """
)
#: These do only among themselves: `Grid` and `Start X`, but not `Grid to grid` or `Shear studs`.
_OWN_ALONE = _listed(
    """
    id ref reference tag label name description status time lead phase revision rev sheet drawing grid gridline zone
    storey story offset x y z station position location assembly piece supplier area shear moment uplift tension
    tensile fu uc dcr result margin qty quantity count number no
    angle stress fb δ start end top bottom left right max min value global local cog centroid i j
    marque pos etage fleche quantite geschoss anzahl menge stuck marca piso planta flecha cantidad quantidade freccia
    quantita aantal марка этаж количество 编号 楼层 数量
    """
)
#: Levels and heights of a building, which only a column takes as an input.
_HEIGHTS = re.compile("(?:floor to floor|storey|level)(?: height)?|(?:top|bottom|underside) of .*|[tb] (?:steel|slab)")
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
    stud connector hole tab composite goujon connecteur kopfbolzen dubel perno conector conectores piolo pioli deuvel
    упор 栓钉
    """
)
_SECTION_SIZES = _listed(
    """
    depth web flange lip leg thickness width height radius section steel nominal actual overall d h b t k bf tf tw r rx
    ry ro rts ho xo
    """
)
_SIZES = _listed("height width thickness")
_ENGLISH_LENGTHS = _listed("span length spacing centres")
#: Too common in the names of inputs to point at one.
_COMMON = _listed(
    "load live dead total end per rib steel floor line only open face tested form model method basis profile factor"
)
_COUNTING = _listed("number no nr nb count qty quantity n")
_ARRANGEMENTS = _COUNTING | _listed("of shear layout pattern arrangement required type support supports")
_LABELS = _listed("type id ref class category group zone name description label tag sheet drawing grid room")
_COORDINATE = re.compile("(?:global|local|centroid|cog)?([xyz])[0-9ij]?")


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
        spelt = (_unaccented(word) for word in vocabulary.spelt_out(words) if not word.isdecimal())
        self._words = [axis[1] if (axis := _COORDINATE.fullmatch(word)) else word for word in spelt]
        self.is_foreign = not "".join(words).isascii()

    @property
    def is_of_another_thing(self) -> bool:
        is_clear_span = self._words[:1] == ["clear"]
        return not is_clear_span and not _OTHER_THINGS.isdisjoint(word.removesuffix("s") for word in self._words)

    @property
    def is_reaction(self) -> bool:
        return _has(self._words, _REACTIONS)

    @property
    def is_own_weight(self) -> bool:
        return _has(self._words, _WEIGHTS) and all(word in _STRUCTURE or _has([word], _WEIGHTS) for word in self._words)

    def is_own(self, takes_a_height: bool) -> bool:
        """`Level` is, and so is `Price per stud`. `Span at level 2` is a span, and `Portée niveau 2` too."""
        if self._words and _OWN_ALONE.issuperset(self._words):
            return True
        if not takes_a_height and _HEIGHTS.fullmatch(" ".join(self._words)):
            return True
        first = re.split(" (?:at|per|on|in|for) ", " ".join(self._words))[0].split()
        sizes = _LENGTHS | _SPACINGS
        # English ends with its subject, and many languages start with it.
        ends_as_input = _has(first[-1:], sizes | _CONNECTORS) or not _SIZES.isdisjoint(first[-1:])
        starts_as_input = _has(first[:1], sizes - _ENGLISH_LENGTHS)
        return _has(first, _OWN) and not (ends_as_input or starts_as_input)

    @property
    def is_steel(self) -> bool:
        return "steel" in self._words and _STRUCTURE.issuperset(self._words)

    @property
    def is_label(self) -> bool:
        return not _LABELS.isdisjoint(self._words[-1:])

    @property
    def is_members_length(self) -> bool:
        is_understood = all(word in _OF_A_MEMBER or _has([word], _LENGTHS) for word in self._words)
        return is_understood and _has(self._words, _LENGTHS)

    @property
    def is_sections_size(self) -> bool:
        return bool(self._words) and _SECTION_SIZES.issuperset(self._words) and self._words != ["width"]

    @property
    def is_spacing(self) -> bool:
        return _has(self._words, _SPACINGS)

    @property
    def is_count(self) -> bool:
        return _has(self._words, _COUNTING)

    def is_only_about(self, item: Input) -> bool:
        """As `Stud layout` is about the studs, and `Stud supplier` is not."""
        rest = [word for word in self._words if word not in _ARRANGEMENTS]
        return bool(rest) and all(Subject((word,)).points_at(item) for word in rest)

    def points_at(self, item: Input | Catalogue) -> bool:
        """Whether it shares a word with an input, in any language that we have the word in."""
        name, role = (item.name, item.role) if isinstance(item, Input) else (item.key, Role.NONE)
        theirs = frozenset(word.removesuffix("s") for word in name.split("_"))
        if item.aliases.hints:
            return _has(self._words, _listed(item.aliases.hints))
        if role & Role.LENGTH:
            return _has(self._words, _LENGTHS | theirs)
        if role & Role.SPACING:
            return self.is_spacing
        if role & Role.CONNECTORS:
            return _has(self._words, _CONNECTORS - ({"hole", "tab"} - theirs))
        telling = theirs - _COMMON - _SPACINGS - _LENGTHS
        # Stiffened and stiffeners start alike.
        return _has(self._words, telling | {word[:6] for word in telling if len(word) > 8})
