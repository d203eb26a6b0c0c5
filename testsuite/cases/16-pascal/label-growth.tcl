# Looking for a repeated label does not compare each with every other.

if {!$heavy} {
    return
}

check_growth "$stage: 100,000 labels of a case cost in proportion" [list $rung --lang=pascal] \
    {var n: integer; begin case n of `each 1 SIZE "-#: n := 1;\n"` end end.} 100000
