# Stops the pipeline if the stage uses a chunk that is undefined or contains
# itself, or if the newest chapter has code that the stage does not use.

proc fault {piece line message} {
    report [dict get $piece file] $line $message
    set ::failed 1
}

# Marks a chunk, and all that it uses, as reached.
proc reach {name} {
    global chunks state
    set state($name) open
    foreach piece [dict get $chunks $name] {
        foreach {used line} [uses_of $piece] {
            if {![dict exists $chunks $used]} {
                fault $piece $line "<<$used>> is not defined"
            } elseif {![info exists state($used)]} {
                reach $used
            } elseif {$state($used) eq "open"} {
                fault $piece $line "<<$used>> is used inside itself"
            }
        }
    }
    set state($name) reached
}

proc verify {pieces newest} {
    global chunks state failed
    set chunks [chunks_of $pieces]
    set failed 0
    foreach name [dict keys $chunks] {
        if {[is_root $name] && ![info exists state($name)]} { reach $name }
    }
    foreach piece $pieces {
        set name [dict get $piece name]
        if {[dict get $piece file] ne $newest} continue
        if {[info exists state($name)] || [is_empty $piece]} continue
        if {[regexp {^(.*) \(superseded\)$} $name -> name]} {
            set problem "is revised before any stage uses this definition"
        } else {
            set problem "is not used by this chapter's stage"
        }
        fault $piece [dict get $piece line] "<<$name>> $problem"
    }
    if {$failed} { give_up }
}
