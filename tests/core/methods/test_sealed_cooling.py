import bearingdesk


def test_cooling_oil_does_not_reach_a_sealed_bearing():
    def warnings(designation, **more):
        rating = bearingdesk.rate(designation, fr=2000, speed=11_000, life=1000, viscosity_40=100, **more)
        return [check["id"] for check in rating["checks"] if check["status"] != "pass"]

    assert warnings("6205-2Z", oil_flow=2) == warnings("6205-2Z") != []
    assert len(warnings("6205", oil_flow=2, lubrication="oil")) < len(warnings("6205", lubrication="oil"))
