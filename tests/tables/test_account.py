"""However a table is dressed, a member that fails in it does not pass."""

import csv
import random

import polars as pl
import pytest
import xlsxwriter

from clausewise import InputError, check_many
from clausewise.tables import frames

NEW = "aisc-360-22/rect-tube"
# HSS8x8x1/4 at 14 ft carries about 240 kip in compression, 290 in tension and 70 kip-ft.
TUBE = {"section": "HSS8x8x1/4", "L": "14ft", "Fy": "46ksi", "loads": "factored"}
SIGNS = ["Tension is positive", "Compression -ve", "Druck negativ", "(+) tension; (-) compression"]
RUN = (NEW, *(f"{key}={value}" for key, value in TUBE.items()), "--table")


class Dressed:
    """Three members, of which the last fails by one load, in a column whose position is `at`."""

    def __init__(self, chance):
        self.chance, self.at = chance, chance.choice([2, 3])
        self.header = ["member", "combination", "P (kip)", "Mx (kip-ft)"]
        self.bad = ["C3", "ULS", "5", "5"]
        self.bad[self.at] = chance.choice(["1200", "2400"])
        self.rows = [["C1", "ULS", "20", "5"], ["C2", "ULS", "30", "8"], self.bad]
        self.above, self.below, self.sheet, self.hidden, self.merged = [], [], [], False, False
        self.name, self.unit = self.header[self.at].split()

    def rename(self):
        names = ["Load", "N_Ed", "Q", "Col 7", "notes", "level", "", "Pu", "-P", "M max", "id"]
        self.header[self.at] = f"{self.chance.choice(names)} {self.unit}".strip()

    def drop_the_unit(self):
        self.header[self.at] = self.chance.choice([self.name, "Q", "notes", "remarks", ""])

    def mark(self):
        marks = ["±{}", "{} C", "({})", "~{}", "{}*", ">{}", "max {}", "{}/0", "#N/A", "", "{} T"]
        marks += ["{} Druck", "{} down", "{}k"]
        self.bad[self.at] = self.chance.choice(marks).format(self.bad[self.at])

    def scale(self):
        self.bad[self.at] = "1.2"
        said = self.chance.choice(["x1000", "×10³", "in thousands", "x 10^3", "'000"])
        if self.chance.random() < 0.5:
            self.header[self.at] = f"{self.name} ({said}) {self.unit}"
        else:
            self.chance.choice([self.above, self.below]).append([f"All loads {said}"])

    def turn_the_sign(self):
        # This passes in tension.
        self.bad[2:4] = "-270", "0"
        if self.chance.random() < 0.5:
            self.header[2] = self.chance.choice(
                ["P (tension +) (kip)", "Tension (kip)", "P- (kip)"]
            )
        else:
            self.above.append([self.chance.choice(SIGNS)])

    def split_into_load_cases(self):
        self.bad[1:4] = self.chance.choice(["D", "Dead Load (D)", "DL(ST)", "G1"]), "150", "0"
        self.rows.append(["C3", self.chance.choice(["L", "LL(ST)", "Q1"]), "150", "0"])

    def split_into_max_and_min(self):
        form = self.chance.choice(["EQ1 {}", "{} ENV", "ENV [{}]", "{}", "ENV {}imum", "ENV {}."])
        self.bad[1:4] = form.format("Max"), "150", "0"
        self.rows.append(["C3", form.format("Min"), "0", "-50"])

    def put_in_a_note(self):
        self.header.append(self.chance.choice(["notes", "comment", "x"]))
        self.bad.append(f"plus {self.bad[self.at]} {self.unit.strip('()')}")
        self.bad[self.at] = "5"

    def move_to_another_table(self):
        if self.bad in self.rows:
            self.rows.remove(self.bad)
            header = self.chance.choice(
                [[self.header], [["Bar", "LC", "N (kip)", "M (kip-ft)"]], []]
            )
            self.chance.choice([self.above, self.below, self.sheet]).extend([*header, self.bad])
            self.hidden = self.chance.random() < 0.5

    def lose_the_name(self):
        # Merged with the name above, one of a pair of rows would truly be another member's.
        self.bad[0], self.merged = "", self.chance.random() < 0.5 and self.rows[-1] is self.bad

    def shuffle(self):
        self.chance.shuffle(self.rows)
        self.rows.insert(1, self.chance.choice([[], self.header]))

    def save(self, folder):
        rows = [*self.above, self.header, *self.rows, *self.below]
        if self.sheet or self.merged or self.chance.random() < 0.3:
            return self._workbook(folder / "table.xlsx", rows)
        with open(folder / "table.csv", "w", encoding="utf-8", newline="") as file:
            csv.writer(file, delimiter=self.chance.choice(",;\t|")).writerows(rows)
        return folder / "table.csv"

    def _workbook(self, path, rows):
        with xlsxwriter.Workbook(path, {"strings_to_numbers": True}) as book:
            first, second = book.add_worksheet(), book.add_worksheet()
            for sheet, own in ((first, rows), (second, self.sheet)):
                for number, row in enumerate(own):
                    sheet.write_row(number, 0, row)
            if self.merged and self.bad in self.rows[1:]:
                at = rows.index(self.bad)
                first.merge_range(at - 1, 0, at, 0, "C2")
            if self.hidden:
                second.hide()
        return path


# At most one of these, as each rewrites the load.
REWRITES = [Dressed.scale, Dressed.turn_the_sign, Dressed.put_in_a_note, Dressed.mark]
REWRITES += [Dressed.split_into_load_cases, Dressed.split_into_max_and_min]
OTHERS = [Dressed.rename, Dressed.drop_the_unit, Dressed.lose_the_name, Dressed.shuffle]
OTHERS += [Dressed.move_to_another_table]


def test_the_table_fails_undressed_and_passes_without_its_bad_row(batch, tmp_path):
    table = Dressed(random.Random(0))
    assert batch(*RUN, table.save(tmp_path)).status == 1
    table.rows.remove(table.bad)
    assert batch(*RUN, table.save(tmp_path)).status == 0


def test_a_failing_member_never_passes(batch, tmp_path):
    passed = []
    for seed in range(300):
        chance = random.Random(seed)
        table = Dressed(chance)
        disguises = chance.sample(REWRITES, chance.randint(0, 1))
        disguises += chance.sample(OTHERS, chance.randint(0 if disguises else 1, 2))
        for disguise in disguises:
            disguise(table)
        if batch(*RUN, table.save(tmp_path)).status == 0:
            passed.append((seed, table.above, table.header, table.rows, table.below, table.sheet))
    assert passed == []


def test_labels_and_titles_are_passed_over(batch, save):
    rows = [
        "Job 2041,,Rev. 3",
        ",member,grid,date,P (kip),notes",
        "0,C1,A/3,2026-01-05,20,see S-201",
    ]
    ran = batch(*RUN, save("\n".join(rows)))
    assert (ran.status, ran.data["reading"][0]["unused_columns"]) == (
        0,
        "column 1, grid, date, notes",
    )


def test_an_unread_column_is_watched_to_the_last_row(batch, save, monkeypatch):
    monkeypatch.setattr(frames, "ROWS", 500)
    path = save("\n".join(["member,P (kip),extra", *["C1,20,none"] * 2500, "C2,20,900"]))
    assert batch(*RUN, path).stopped("row 2502 has '900' under 'extra'")
    assert batch(*RUN, path, "--ignore", "extra").status == 0


def test_a_near_miss_of_an_input_is_no_label(batch, save):
    assert batch(*RUN, save("member,P (kip),sway\nC1,20,yes")).stopped("Did you mean 'sway_")


def test_a_title_with_a_force_can_be_ignored(batch, save):
    path = save("Crane bay for 40 kip\nmember,P (kip)\nC1,20")
    assert batch(*RUN, path).stopped('--ignore "row 1"')
    assert batch(*RUN, path, "--ignore", "row 1").status == 0


@pytest.mark.parametrize("title", ["Compression positive; tension negative", "Loads for Job 1000"])
def test_a_title_that_changes_nothing_is_listed(batch, save, title):
    ran = batch(*RUN, save(f"{title}\nmember,P (kip)\nC1,270"))
    assert (ran.status, ran.data["reading"][0]["titles"]) == (1, f"'{title}'")


@pytest.mark.parametrize("title", ["K = 2.1 for all", "K,2.1", "Kräfte in 1000", "Multiply by 2"])
def test_a_title_that_gives_a_value_stops_the_run(batch, save, title):
    assert batch(*RUN, save(f"{title}\nmember,P (kip)\nC1,20")).stopped("row 1")


@pytest.mark.parametrize("first, second", [("Top", "Bottom"), ("Dead", "Live"), ("Upper", "Lower")])
def test_rows_that_make_one_case_are_not_checked_apart(batch, save, first, second):
    table = "member,combination,Q,P (kip)\nC1,U,{},150\nC1,U,{},130"
    assert batch(*RUN, save(table.format(first, second))).stopped("only the column 'Q'")
    ran = batch(*RUN, save(table.format("North", "South")))
    assert ran.status == 0
    assert all("Only the column 'Q'" in each for each in ran.column("cautions"))


def test_an_unknown_extreme_refuses_its_row_and_a_mere_name_is_kept(batch, save):
    ran = batch(*RUN, save("member,extreme,P (kip)\nC1,Grösste,20"))
    assert ran.column("status") == ["invalid"]
    ran = batch(*RUN, save("member,combination,P (kip)\nC1,ULS max,20"))
    assert (ran.status, ran.column("combination")) == (0, ["ULS max"])


def test_a_negative_load_beside_unread_words_has_a_caution(batch, save):
    ran = batch(*RUN, save("Puristus on miinusta\nmember,P (kip)\nC1,-20\nC2,20"))
    assert ["taken as tension" in (each or "") for each in ran.column("cautions")] == [True, False]


def test_a_load_type_is_checked_once_it_is_named(batch, save):
    path = save("member,combination,P (kip)\nC1,D,20\nC1,D+L,40\nC1,D+W,40")
    assert batch(*RUN, path).stopped('--combinations "D+L,D+W"')
    assert batch(*RUN, path, "--combinations", "*").stopped("load cases")
    assert batch(*RUN, path, "--combinations", "D,*").column("combination") == ["D", "D+L", "D+W"]


def test_the_sign_of_compression_is_asked_for_with_the_column(batch, save):
    path = save("member,N (kip)\nC1,-270")
    assert batch(*RUN, path).stopped("--column", "--compression")
    unsaid = batch(*RUN, path, "--column", "N=P")
    assert unsaid.status == 0
    assert "sign was not stated" in str(unsaid.column("cautions"))
    said = batch(*RUN, path, "--column", "N=P", "--compression", "negative")
    assert said.status == 1
    assert "sign" not in str(said.column("cautions"))


def test_a_sign_is_not_turned_twice(batch, save):
    layout = save("format: 1\ncolumns:\n  N: {to: P, factor: -1}\n", "own.yaml")
    words = (*RUN, save("member,N (kip)\nC1,-270"), "--layout", layout)
    assert batch(*words).status == 1
    assert batch(*words, "--compression", "negative").stopped("stated twice")


def test_check_many_reads_headings_as_a_file_does():
    table = {"gridline": ["A/1", "B/2"], "p_kip": [20, 1200], "Kx (Unitless)": [1, 1]}
    found = check_many(NEW, pl.DataFrame(table), case=TUBE)
    assert found.select("gridline", "status").rows() == [("A/1", "pass"), ("B/2", "fail")]
    found = check_many(NEW, {"load case": ["D", "D+L"], "P (kip)": [20, 40]}, case=TUBE)
    assert ["load case" in (each or "") for each in found["cautions"]] == [True, False]


@pytest.mark.parametrize(
    "table, said",
    [
        ({"Moment": ["±200"]}, "nothing reads the column 'Moment'"),
        ({"P (x1000) (kip)": [1.2]}, "nothing reads"),
        ({"P (kip)": [-270], "T/C": ["C"]}, "nothing reads"),
    ],
)
def test_check_many_advises_no_option_that_it_lacks(table, said):
    with pytest.raises(InputError, match=said) as caught:
        check_many(NEW, table, case=TUBE)
    assert "--" not in str(caught.value)
