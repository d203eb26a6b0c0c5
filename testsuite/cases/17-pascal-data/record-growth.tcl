# Neither finding a field nor a `with` visits every field of the record.

if {!$heavy} {
    return
}

set fields {`each 1 SIZE "f#: integer;\n"`}

check_growth "$stage: 100,000 fields cost in proportion" [list $rung --lang=pascal] \
    "var r: record $fields end; begin `each 1 SIZE \"r.f# := 1;\\n\"` end." 100000

check_growth "$stage: 3,000 withs over 3,000 fields cost in proportion" \
    [list $rung --lang=pascal] \
    "var r: record $fields end; begin `each 1 SIZE \"with r do f# := 1;\\n\"` end." 3000
