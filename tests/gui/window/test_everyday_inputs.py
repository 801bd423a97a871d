from PySide6.QtWidgets import QMenu


def test_the_required_life_takes_other_units_in_its_one_field(window, user):
    document, field = window.document, user.field(window, "Requirements", "life_h")

    def life():
        duty = document.calculation.duty
        return duty.life_h, duty.life_Mrev, duty.life_years, duty.life_h_per_day, field.text(), field.unit

    user.fill(field, "100 Mrev\n")
    assert life() == (None, 100, None, None, "100", "Mrev")
    assert next(check.unit for check in document.rating.checks if check.id == "life") == "10⁶ rev"
    user.fill(field, "200\n")
    assert life() == (None, 200, None, None, "200", "Mrev")
    user.fill(field, "5 years\n")
    assert "each day" in field.refusal and "Still calculated with 200 Mrev" in field.refusal
    user.fill(field, "5 years at 8 h/day\n")
    assert life() == (None, None, 5, 8, "5", "years, 8 h/d")
    assert document.rating.results["required_life_h"] == 14600
    user.press("Alt+Down")
    menu = field.findChild(QMenu)
    next(action for action in menu.actions() if action.text() == "Hours").trigger()
    menu.close()
    assert life() == (5, None, None, None, "5", "h")
    window.activateWindow()
    document.undo_stack.undo()
    assert life() == (None, None, 5, 8, "5", "years, 8 h/d")
