# Sets functions apart, marks the uses of empty chunks, and defines <<*>> as
# every root in turn, so that one notangle writes a stage.

proc lay_out {pieces spacing} {
    foreach piece $pieces {
        if {![is_empty $piece]} { set has_code([dict get $piece name]) 1 }
    }

    set marked {}
    set everything {}
    foreach piece $pieces {
        dict with piece {
            if {[is_root $name] && ![info exists listed($name)]} {
                set listed($name) 1
                lappend everything "@text $mark::root$name" @nl "@use $name" @nl
            }
            if {![info exists has_code($name)]} {
                if {![info exists started($name)]} {
                    set body [list "@text $mark::nothing" @nl]
                }
                set started($name) 1
            } elseif {![is_empty $piece]} {
                if {$spacing && [info exists started($name)] && [regexp \
                        {(functions|helpers|types|declarations|tables)$} $name]} {
                    set body [linsert $body 0 @nl]
                }
                set started($name) 1
            }
        }
        lappend marked $piece
    }
    set before {"@begin code 0"}
    if {[llength $marked] > 0} { set before [linsert $before 0 "@end code 0"] }
    lappend marked [dict create name * before $before body $everything]
    return $marked
}
