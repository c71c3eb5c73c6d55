"""Running means, variances and correlations, which take the same memory for any size of class."""

import math
from dataclasses import dataclass, field

# A variance below this is the noise of binary arithmetic: everyone has the same marks.
NO_SPREAD = 1e-12
_NORMAL_95 = 1.959964


@dataclass
class Moments:
    """By Welford's method, which leaves no false variance when all the values are equal."""

    count: int = 0
    mean: float = 0.0
    squares: float = 0.0

    def add(self, value: float) -> None:
        self.count += 1
        gap = value - self.mean
        self.mean += gap / self.count
        self.squares += gap * (value - self.mean)

    @property
    def variance(self) -> float:
        """The sample variance."""
        return self.squares / (self.count - 1) if self.count > 1 else 0.0


@dataclass
class Pairs:
    x: Moments = field(default_factory=Moments)
    y: Moments = field(default_factory=Moments)
    products: float = 0.0

    def add(self, x: float, y: float) -> None:
        gap = x - self.x.mean
        self.x.add(x)
        self.y.add(y)
        self.products += gap * (y - self.y.mean)

    def correlation(self, fewest: int) -> float | None:
        """Pearson's, or None from fewer than `fewest` pairs or with no spread on either side."""
        if self.x.count < fewest or min(self.x.variance, self.y.variance) < NO_SPREAD:
            return None
        return max(-1.0, min(1.0, self.products / math.sqrt(self.x.squares * self.y.squares)))


def fisher_interval(correlation: float, count: int) -> tuple[float, float]:
    """The 95% confidence interval of a correlation from more than three pairs."""
    if abs(correlation) == 1:
        return correlation, correlation
    centre, reach = math.atanh(correlation), _NORMAL_95 / math.sqrt(count - 3)
    return math.tanh(centre - reach), math.tanh(centre + reach)
