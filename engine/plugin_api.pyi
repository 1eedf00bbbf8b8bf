from .authoring.examples import examples_of as examples_of
from .authoring.lint.report import Lint as Lint
from .authoring.listing import Listed as Listed, Listing as Listing
from .authoring.scaffold import new_amendment as new_amendment
from .cli.options import (
    case_option as case_option,
    common_options as common_options,
    files_of as files_of,
    library_options as library_options,
    split_words as split_words,
)
from .cli.output import Output as Output, show as show
from .combinations.expansion import (
    REVERSIBLE_BY_DEFAULT as REVERSIBLE_BY_DEFAULT,
    Combination as Combination,
    Expansion as Expansion,
    LoadCase as LoadCase,
    expand as expand,
    write_sum as write_sum,
)
from .combinations.sets import (
    DEAD as DEAD,
    LEVELLED as LEVELLED,
    CombinationSet as CombinationSet,
    is_set as is_set,
)
from .errors import (
    Place as Place,
    Remedy as Remedy,
    advice as advice,
    did_you_mean as did_you_mean,
    listed as listed,
    quoted as quoted,
    shell_word as shell_word,
)
from .expr.functions import RELATIONS as RELATIONS, TOLERANCE as TOLERANCE
from .expr.printer import format_expression as format_expression
from .expr.tree import (
    OPPOSITE as OPPOSITE,
    Apply as Apply,
    Compare as Compare,
    Expr as Expr,
    Function as Function,
    Given as Given,
    Literal as Literal,
    Name as Name,
    Value as Value,
    empirical_units as empirical_units,
    functions_in as functions_in,
    names_in as names_in,
    outer_scope as outer_scope,
    walk as walk,
    within_scope as within_scope,
)
from .host.engine import Engine as Engine, open_engine as open_engine
from .host.hooks import (
    Embedding as Embedding,
    Format as Format,
    RecordKind as RecordKind,
    Reporter as Reporter,
    ReportOptions as ReportOptions,
    Subject as Subject,
    Task as Task,
    Writer as Writer,
)
from .host.rendering import render as render, save as save
from .host.replay import Claim as Claim, Replay as Replay, name_of as name_of
from .host.writing import Draft as Draft, unwritable as unwritable
from .link.ancestry import ancestry as ancestry
from .link.origins import is_replaceable as is_replaceable
from .link.pins import pinned as pinned, split_pins as split_pins
from .link.plan import (
    About as About,
    Branch as Branch,
    Check as Check,
    Input as Input,
    Limit as Limit,
    Plan as Plan,
    Step as Step,
    reads_of as reads_of,
)
from .link.schedule import reachable as reachable
from .link.values import read_value as read_value
from .load.case import (
    CASE_KEYS as CASE_KEYS,
    ROW_CAUTION as ROW_CAUTION,
    ROW_DOUBT as ROW_DOUBT,
    ROW_NOTE as ROW_NOTE,
    Case as Case,
    make_case as make_case,
)
from .load.document import Document as Document, is_yes as is_yes
from .load.library import Library as Library
from .load.schema import require_keys as require_keys, validate as validate
from .load.text import decode as decode, read_bytes as read_bytes
from .load.yamltree import parse_yaml as parse_yaml, place_of as place_of, read_yaml as read_yaml
from .report import blocks as blocks, maths as maths
from .report.blocks import Report as Report
from .report.request import ReportRequest as ReportRequest
from .reportable import Reportable as Reportable
from .result.record import (
    RECORD_FORMAT as RECORD_FORMAT,
    provision_record as provision_record,
    quantity_record as quantity_record,
    section_record as section_record,
)
from .result.sketch import Sketch as Sketch, sketches_of as sketches_of
from .result.status import (
    exit_status as exit_status,
    severities as severities,
    severity as severity,
    worst as worst,
)
from .result.trace import (
    CheckLine as CheckLine,
    Fact as Fact,
    InputLine as InputLine,
    LimitLine as LimitLine,
    Remark as Remark,
    StepLine as StepLine,
    Trace as Trace,
    Working as Working,
    cite as cite,
)
from .result.view import View as View
from .run.arrays.batch import Batch as Batch
from .run.arrays.program import (
    ArrayProgram as ArrayProgram,
    Backend as Backend,
    Kernel as Kernel,
    Op as Op,
    usable_cores as usable_cores,
)
from .run.arrays.results import (
    CAUTION_SEPARATOR as CAUTION_SEPARATOR,
    joined_cautions as joined_cautions,
    verdict_frame as verdict_frame,
)
from .run.arrays.settings import runs_of as runs_of
from .run.basis import load_bases as load_bases
from .run.cautions import (
    Caution as Caution,
    Trigger as Trigger,
    possible_cautions as possible_cautions,
)
from .run.grounds import Ground as Ground, in_order as in_order
from .run.inspection import (
    catalog_dependence as catalog_dependence,
    evaluate_in as evaluate_in,
    type_in as type_in,
)
from .run.loads import load_flows as load_flows
from .run.reads import fork_of as fork_of
from .run.remarks import standing as standing
from .run.sections import Catalog as Catalog, Section as Section, Sections as Sections, fits as fits
from .study.change import Change as Change, Part as Part
from .study.compare import require_one_kind as require_one_kind
from .study.diff import Diff as Diff
from .study.explain.split import explain as explain
from .study.followers import notes_on_stale as notes_on_stale
from .study.multiplier import multiplied_loads as multiplied_loads
from .study.probe import Probe as Probe, Trial as Trial, as_typed as as_typed, variable as variable
from .study.rate import Rating as Rating, rate_member as rate_member
from .study.search import narrow_to_zero as narrow_to_zero
from .study.size import Sizing as Sizing, size_member as size_member
from .study.sweep.axis import Axis as Axis, Measure as Measure, read_axis as read_axis
from .study.sweep.curves import Sweep as Sweep
from .study.sweep.ratio_map import RatioMap as RatioMap
from .study.sweep.run import sweep_plans as sweep_plans
from .study.sweep.series import measure_of as measure_of, notes_on as notes_on
from .study.verify import (
    comparison_as_saved as comparison_as_saved,
    recorded_plan as recorded_plan,
    rerun as rerun,
)
from .tables.account import Account as Account, account_of as account_of, with_case as with_case
from .tables.combinations import NOT_PICKED as NOT_PICKED, picks as picks
from .tables.decimals import with_point as with_point
from .tables.faults import refuse_rows as refuse_rows, with_fault as with_fault
from .tables.files import TableReader as TableReader, read_sheets as read_sheets
from .tables.frames import frames_of as frames_of, numbered as numbered
from .tables.header import Table as Table, is_row_of_units as is_row_of_units
from .tables.headings import Heading as Heading
from .tables.held import sheet_of as sheet_of
from .tables.keys import Key as Key
from .tables.labels import names_one_load as names_one_load
from .tables.layouts import find_layouts as find_layouts
from .tables.mapping import MappedTable as MappedTable
from .tables.options import (
    TableOptions as TableOptions,
    Target as Target,
    column_options as column_options,
    table_options as table_options,
    targets_of as targets_of,
)
from .tables.records import Records as Records, read_records as read_records
from .tables.sheet import Sheet as Sheet, TableFile as TableFile, cell_text as cell_text
from .tables.source import Book as Book, TableOpener as TableOpener
from .units.dimension import Dimension as Dimension
from .units.display import (
    Display as Display,
    customary_unit as customary_unit,
    format_number as format_number,
    format_quantity as format_quantity,
    format_utilization as format_utilization,
)
from .units.quantity import Quantity as Quantity, read_quantity as read_quantity
from .units.table import Unit as Unit, plain_text as plain_text, read_unit as read_unit
