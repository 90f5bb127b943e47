"""The witness methods and the products that can drive the engine."""

from collections.abc import Mapping

from msreach.engine.products import WitnessProduct
from msreach.graph import Bools, Ints
from msreach.theory.checks import check_choice
from msreach.theory.strassen import Strassen
from msreach.theory.witnesses import METHODS, find_witnesses

WITNESS_METHODS: Mapping[str, str] = {key: method.title for key, method in METHODS.items()}
PRODUCTS: Mapping[str, str] = {"schoolbook": "Schoolbook", "strassen": "Strassen"}

# Blocks of up to 8 × 8 go all the way down. Deeper levels would cost a large run seconds in additions.
ENGINE_STRASSEN_LEVELS = 3


def choose_product(witnesses: str, product: str) -> WitnessProduct | None:
    """None stands for the engine's own product, which is the schoolbook's with the smallest witnesses."""
    check_choice(witnesses, WITNESS_METHODS, "witness method")
    check_choice(product, PRODUCTS, "product")
    if (witnesses, product) == ("smallest", "schoolbook"):
        return None
    fast = Strassen(ENGINE_STRASSEN_LEVELS) if product == "strassen" else None

    def witness_product(A: Bools, B: Bools) -> Ints:
        return find_witnesses(A, B, witnesses, fast=fast, record=False).W

    return witness_product
