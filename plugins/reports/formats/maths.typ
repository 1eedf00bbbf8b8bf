// Typeset mathematics from the nodes of engine/report/maths.py.

// The space before and after an operator, by its role.
#let gaps = (
  relation: (0.28em, 0.28em),
  sum: (0.22em, 0.22em),
  product: (0.17em, 0.17em),
  logic: (0.45em, 0.45em),
  comma: (0em, 0.3em),
)

#let accents = (bar: "\u{304}", hat: "\u{302}", tilde: "\u{303}", dot: "\u{307}", ddot: "\u{308}")

// Every gap is set here, as a piece of a formula may begin with its operator.
#let atom(node) = {
  if node.role == "space" { return h(0.17em) }
  let slant = if node.role == "variable" { math.italic } else { math.upright }
  let body = math.class("normal", slant(text(node.text)))
  if node.role not in gaps { return body }
  let (before, after) = gaps.at(node.role)
  h(before) + body + h(after)
}

// Every node of the report, typeset once. A node names its children by their places in this list.
#let nodes = {
  let built = ()
  for node in json(bytes(sys.inputs.maths)) {
    let kind = node.is
    built.push(if kind == "Atom" {
      atom(node)
    } else if kind == "Row" {
      for item in node.items { built.at(item) }
    } else if kind == "Fraction" {
      math.frac(built.at(node.top), built.at(node.bottom))
    } else if kind == "Scripts" {
      let below = if node.below != none { built.at(node.below) }
      let above = if node.above != none { built.at(node.above) }
      math.attach(math.scripts(built.at(node.base)), b: below, t: above)
    } else if kind == "Root" {
      math.sqrt(built.at(node.body))
    } else if kind == "Fenced" {
      math.class("normal", math.lr([#symbol(node.left)#built.at(node.body)#symbol(node.right)]))
    } else if kind == "Accented" {
      math.accent(built.at(node.body), accents.at(node.accent))
    } else if node.style == "governs" {
      math.underline(built.at(node.body))
    } else {
      math.bold(built.at(node.body))
    })
  }
  built
}

// A piece never breaks. One that is wider than `room` is scaled to fit.
#let piece(it, room, display: true) = {
  let body = nodes.at(it.node)
  let whole = box(if display {
    text(top-edge: "bounds", bottom-edge: "bounds", math.equation(math.display(body)))
  } else {
    math.equation(body)
  })
  // To measure is to lay out again, on every pass over the pages.
  if it.widest * 1pt <= room { return whole }
  context {
    let width = measure(whole).width
    if width <= room { whole } else { box(scale(room / width * 100%, reflow: true, whole)) }
  }
}
