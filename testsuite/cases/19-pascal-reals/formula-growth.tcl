# Compiling a formula takes time in proportion to its size.

if {!$heavy} {
    return
}

# Each expression is repeated so that compiling it, not starting up, is measured.
foreach {name expression size} {
    "a long extended sum" {0.1[repeat SIZE { + x / 0.3}]} 9000
    "a deep extended formula" {[repeat SIZE {0.1 + x * (}]x[repeat SIZE )]} 1900
    "a nest of extended formulas" {[repeat SIZE {trunc(0.1 * }]x[repeat SIZE )]} 1900
} {
    check_growth "$stage: $name compiles in proportional time" [list $rung --lang=pascal] \
        "var x: real; begin `repeat 10 \"x := $expression;\\n\"` end." $size
}
