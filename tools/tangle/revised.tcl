# <<name (revised)>>= drops the earlier definitions of <<name>>.  They are
# renamed and not removed, so that line numbers stay right.

proc apply_revisions {pieces} {
    set failed 0
    for {set index 0} {$index < [llength $pieces]} {incr index} {
        set piece [lindex $pieces $index]
        set name [dict get $piece name]
        if {[regexp {^(.*) \(revised\)$} $name -> name]} {
            if {![info exists live($name)]} {
                report [dict get $piece file] [dict get $piece line] \
                    "cannot revise <<$name>>: it has no earlier definition"
                set failed 1
                continue
            }
            foreach earlier $live($name) {
                lset pieces $earlier [dict replace [lindex $pieces $earlier] \
                    name "$name (superseded)"]
            }
            set live($name) {}
            lset pieces $index [dict replace $piece name $name]
        }
        lappend live($name) $index
    }
    if {$failed} { give_up }
    return $pieces
}
