// Typeset mathematics from the nodes of model/maths.py.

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

#let maths(node) = {
  if node == none { return none }
  let kind = node.is
  if kind == "Atom" {
    atom(node)
  } else if kind == "Row" {
    for item in node.items { maths(item) }
  } else if kind == "Fraction" {
    math.frac(maths(node.top), maths(node.bottom))
  } else if kind == "Scripts" {
    math.attach(math.scripts(maths(node.base)), b: maths(node.below), t: maths(node.above))
  } else if kind == "Root" {
    math.sqrt(maths(node.body))
  } else if kind == "Fenced" {
    math.class("normal", math.lr([#symbol(node.left)#maths(node.body)#symbol(node.right)]))
  } else if kind == "Accented" {
    math.accent(maths(node.body), accents.at(node.accent))
  } else if kind == "Stressed" {
    (if node.style == "governs" { math.underline } else { math.bold })(maths(node.body))
  } else {
    maths(node.body)
  }
}

// A piece never breaks. One that is wider than `room` is scaled to fit.
#let piece(node, room, display: true) = {
  let whole = box(if display {
    text(top-edge: "bounds", bottom-edge: "bounds", math.equation(math.display(maths(node))))
  } else {
    math.equation(maths(node))
  })
  let width = measure(whole).width
  if width <= room { whole } else { box(scale(room / width * 100%, reflow: true, whole)) }
}
