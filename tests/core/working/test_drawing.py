import math

import pytest

from bearingdesk.core.working.drawing import Polyline


@pytest.mark.parametrize(("bulge", "centre"), [(math.tan(math.pi / 8), (0, 0)), (-math.tan(math.pi / 8), (5, 5))])
def test_a_bulge_flattens_to_points_of_its_circle(bulge, centre):
    points = Polyline(((5, 0), (0, 5)), bulges=(bulge, 0)).flattened()
    assert len(points) > 10
    assert [math.dist(point, centre) for point in points] == pytest.approx([5] * len(points))
