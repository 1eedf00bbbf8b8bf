"""The form and its results, in a browser."""

import re

from playwright.sync_api import expect
from workbench.serving import COLUMN, MARKUP, TIE_RULE, TUBES, expect_ratios, field, open_tab


def test_an_example_gives_verdicts_their_explanation_and_a_sketch(page, server):
    page.goto(server.url)
    page.get_by_role("link", name="A tube column").click()
    expect_ratios(page, "0.882", "0.818")
    # AISC 360 takes 0.93 of a nominal wall.
    expect(page.locator("#summary-text tr", has_text="0.5 → 0.465 in")).to_be_visible()
    expect(page.locator("#sketch svg")).to_contain_text("= 16 in")
    field(page, "d").fill("18 in")
    expect(page.locator("#sketch svg")).to_contain_text("= 18 in")


def test_a_blank_form_is_filled_in_by_keyboard_alone(page, server):
    page.goto(server.url)
    page.get_by_role("link", name="Equal-leg angle").press("Enter")
    page.locator("input[value='jec-127/angle']").press("Space")
    expect(page.locator("#verdicts[data-state=current] h2")).to_have_text("(1) jec-127/angle")
    expect(field(page, "r_min")).to_have_attribute("aria-required", "true")
    expect(page.locator("#problem")).to_contain_text("Still to fill in")
    page.locator("#problem [data-field=r_min]").press("Enter")
    page.keyboard.press("Shift+Tab")
    for text in ("12.22 cm2", "17.7 mm", "70.8cm", "2,300 kg/cm2"):
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    field(page, "P").press_sequentially("14 tf")
    expect_ratios(page, f"{14000 / ((1450 - 500 * 0.4**2) * 12.22):.3f}")
    page.get_by_role("tab", name="Summary").press("ArrowRight")
    expect(page.get_by_role("tab", name="Curve")).to_be_focused()
    expect(page.locator("svg.chart")).to_be_visible()


def test_defaults_sections_and_errors_show_at_their_fields(column):
    expect(field(column, "Kx")).to_have_attribute("placeholder", "default: 1")
    expect(column.locator(".field:has([name=L]) .read")).to_have_text("= 11.5 ft")
    field(column, "section").fill("HSS16x8x1/2")
    expect(field(column, "section")).to_have_accessible_description(re.compile(r"typed for b\."))
    expect(field(column, "b")).to_have_accessible_description(re.compile("the section's 8 in"))
    for name in "dbt":
        field(column, name).clear()
    field(column, "section").fill("HSS16x12x1/2")
    expect(field(column, "d")).to_have_attribute("placeholder", "16 in")
    expect(column.locator("#verdicts[data-state=current] .word")).to_have_text(["PASS", "PASS"])

    field(column, "Fy").fill("46")
    field(column, "L").fill("3 kip")
    expect(field(column, "Fy")).to_have_accessible_description(re.compile("has no unit"))
    expect(field(column, "L")).to_have_accessible_description(re.compile("is a force"))
    expect_ratios(column)
    expect(column.locator("#summary-text")).to_be_hidden()


def test_a_provisions_own_example_fills_the_form_and_back_undoes_it(column):
    column.locator("#examples").select_option(label="7x5x3/8 column")
    column.get_by_role("button", name="Fill in").click()
    expect(field(column, "d")).to_have_value("7 in")
    expect(field(column, "P")).to_have_value("")
    column.go_back()
    expect(field(column, "d")).to_have_value("16 in")


def test_a_users_provision_has_a_form_and_follows_its_file(page, server):
    file = server.folder / "own/office/strap.yaml"
    file.write_text(TIE_RULE.replace("Tie rod", "Strap"), encoding="utf-8")
    page.goto(server.url)
    page.get_by_text("Rules with inputs of their own").click()
    page.get_by_role("link", name="Strap").click()
    field(page, "A").fill("200 mm2")
    field(page, "N").fill("10 kN")
    expect(field(page, "f")).to_have_attribute("placeholder", "default: 100 MPa")
    expect_ratios(page, "0.500")
    file.write_text(TIE_RULE.replace("100[MPa]", "125[MPa]"), encoding="utf-8")
    page.evaluate("dispatchEvent(new Event('focus'))")
    expect_ratios(page, "0.400")


def test_an_overtaken_or_lost_answer_is_never_shown_as_current(tie):
    held = []
    tie.route("**/api/verdicts", lambda route: held.append(route))
    verdicts = tie.locator("#verdicts")

    def next_held(action):
        count = len(held)
        action()
        while len(held) == count:
            tie.wait_for_timeout(10)

    next_held(lambda: field(tie, "N").fill("12 kN"))
    expect(verdicts).to_have_attribute("data-state", "stale")
    expect(tie.locator(".card .outcome")).to_have_css("opacity", "0.35")
    field(tie, "N").fill("30 kN")
    next_held(held[0].continue_)
    assert verdicts.get_attribute("data-state") == "stale"
    assert "0.600" not in verdicts.inner_text()
    held[1].abort()
    expect(verdicts).to_be_hidden()
    tie.unroute("**/api/verdicts")
    tie.route("**/api/*", lambda route: route.abort())
    field(tie, "N").fill("40 kN")
    expect(tie.locator("#summary-text")).to_be_hidden()
    expect(tie.get_by_role("alert")).to_contain_text("has stopped")
    tie.unroute("**/api/*")
    tie.get_by_role("button", name="Try again").click()
    expect_ratios(tie, "2.000")


def test_the_curve_marks_the_case_and_finds_the_limit(tie):
    open_tab(tie, "Curve")
    tie.locator("#curve-vary").select_option("N")
    tie.locator("#curve-to").fill("40 kN")
    expect(tie.locator("#curve .notes")).to_contain_text("reaches 1 at N = 20 kN")
    expect(tie.locator("#curve .legend")).to_contain_text("0.500in this case, at N = 10 kN")
    # 10 kN is a quarter of the way along the straight line from 0 to 40 kN.
    path = re.findall(r"[\d.]+", tie.locator(".chart .line").get_attribute("d"))
    for name, start, end in (("cx", path[0], path[-2]), ("cy", path[1], path[-1])):
        mark = float(tie.locator(".chart circle").get_attribute(name))
        assert abs(mark - (0.75 * float(start) + 0.25 * float(end))) < 0.2
    tie.locator("#curve-to").fill("40 m")
    expect(tie.locator("#curve-body")).to_contain_text("is a length")
    expect(tie.locator(".chart")).to_have_count(0)


def test_a_symbol_leads_to_its_step_and_the_address_keeps_the_case(column):
    open_tab(column, "Working")
    address = column.url
    link = column.locator("#working a[href='#w-v-fa']").last
    link.press("Enter")
    expect(column.locator("#w-v-fa")).to_be_in_viewport()
    expect(column.locator("#w-v-fa")).to_be_focused()
    expect(column.locator("#w-v-fa math", has_text="7.588").first).to_be_visible()
    column.get_by_role("button", name="Back to the formula").click()
    expect(link).to_be_focused()
    assert column.url == address
    column.get_by_role("button", name="(2) aisc-360-22").click()
    expect(column.locator("#working .verdict")).to_contain_text("0.818")


def test_a_bookmark_opens_in_a_second_tab_and_the_two_stay_apart(tie):
    field(tie, "N").fill("15 kN")
    other = tie.context.new_page()
    other.goto(tie.url)
    expect_ratios(other, "0.750")
    field(other, "A").fill("100 mm2")
    expect_ratios(other, "1.500")
    tie.reload()
    expect_ratios(tie, "0.750")


def test_markup_in_a_provision_a_case_or_an_address_stays_text(tie):
    tie.get_by_text("Title block").click()
    field(tie, "title").fill(MARKUP)
    expect(tie.locator("#case-title")).to_have_text(MARKUP)
    for tab, part in (("Summary", "#summary"), ("Working", "#working"), ("Curve", ".chart")):
        open_tab(tie, tab)
        expect(tie.locator(part)).to_contain_text(MARKUP)
    tie.goto(f"{tie.url}&{MARKUP.replace('=', '%3D')}=1")
    expect(tie.locator(".field.wrong label")).to_have_text(MARKUP)
    expect(tie.locator("img, #injected")).to_have_count(0)


def test_nothing_runs_off_a_tablets_screen(column):
    column.set_viewport_size({"width": 768, "height": 1024})
    for name in ("Summary", "Curve", "Working", "Rate, size", "Rules", "Amend", "Table"):
        open_tab(column, name)
        expect(column.locator("#results .updating")).to_be_hidden()
        parts = column.locator("html, #form, [role=tabpanel]:visible")
        assert parts.evaluate_all("all => all.map(e => e.scrollWidth - e.clientWidth)") == [0] * 3
    field(column, "section").fill("HSS20.000x0.500")
    assert field(column, "section").evaluate("e => e.scrollWidth <= e.clientWidth")


def test_a_sections_name_suggests_the_kind_and_no_code_is_ticked_for_the_user(page, server):
    page.goto(server.url)
    page.locator("#first-section").fill("HSS16x12x1/3")
    expect(page.locator("#first-note")).to_contain_text("The nearest")
    page.locator("#first-section").fill("hss16x12x1/2")
    expect(page.locator("#kinds strong")).to_have_text(["Rectangular or square steel tube"])
    page.keyboard.press("Enter")
    expect(field(page, "section")).to_have_value("HSS16x12x1/2")
    expect(page.locator("#problem")).to_contain_text("Tick a code")
    box = page.locator("input[value='aisc-1989/rect-tube']")
    box.check()
    expect(field(page, "d")).to_have_attribute("placeholder", "16 in")
    page.locator("#units").select_option("si")
    expect(field(page, "d")).to_have_attribute("placeholder", "406.4 mm")
    expect(field(page, "Fy")).to_have_attribute("placeholder", "… MPa")
    box.uncheck()
    expect(page.locator("#problem")).to_contain_text("Tick a code")


def test_back_returns_from_the_governing_check_and_keeps_what_was_typed_there(column):
    column.locator(".card .detail button").first.click()
    expect(column.locator("#working .targeted")).to_contain_text("H1-1")
    expect(column.locator("#working .targeted")).to_be_in_viewport()
    link = column.locator("#working .targeted a").first
    target = column.locator(f"[id='{link.get_attribute('href')[1:]}']")
    link.click()
    expect(target).to_be_focused()
    column.go_back()
    expect(column.locator("#working a:focus")).to_be_in_viewport()
    field(column, "P").fill("300 kip")
    column.go_back()
    expect(column.locator("#summary")).to_be_visible()
    expect(field(column, "P")).to_have_value("300 kip")
    expect(column.locator("#verdicts[data-state=current] .ratio").first).to_have_text("1.041")


def test_the_member_is_rated_and_sized_from_its_verdict(tie, server):
    tie.get_by_role("button", name="Rate", exact=True).click()
    expect(tie.locator("#solve-text strong").first).to_contain_text("= 2")
    tie.locator("#solve-find").select_option("A")
    expect(tie.locator("#solve-text strong").first).to_contain_text("A = 100 mm")
    tie.get_by_role("button", name="Put it in the form").click()
    expect_ratios(tie, "1.000")

    tie.goto(server.address("rect-tube", TUBES[:1], COLUMN))
    tie.get_by_role("button", name="Size", exact=True).click()
    tie.locator("#solve-max").fill("d=12 in")
    expect(tie.locator("#solve-text")).to_contain_text("with d at most 12 in")
    tie.get_by_role("button", name="Put it in the form").click()
    expect(field(tie, "section")).to_have_value(re.compile("HSS12x"))
    expect(field(tie, "d")).to_have_value("")
    expect(tie.locator("#verdicts[data-state=current] .word")).to_have_text("PASS")


def test_a_pin_is_one_more_column_whose_rules_differ(tie):
    open_tab(tie, "Amend")
    tie.locator("#pin-name").select_option("strength")
    tie.locator("#pin-value").fill("8 m")
    tie.get_by_role("button", name="Pin", exact=True).click()
    expect(tie.locator("#pin-fault")).to_contain_text("Cannot pin strength")
    tie.locator("#pin-value").fill("8 kN")
    tie.get_by_role("button", name="Pin", exact=True).click()
    expect_ratios(tie, "0.500", "1.250")
    expect(tie.locator(".card h2").last).to_contain_text("MODIFIED")
    open_tab(tie, "Rules")
    expect(tie.locator("#rules-text")).to_contain_text("1 changed")
