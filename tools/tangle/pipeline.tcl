# Reads and writes noweb's pipeline representation for the tangler.
#
# A piece is one definition of a chunk, as a dictionary:
#   name        the chunk's name
#   file, line  where its <<name>>= stands
#   before      the pipeline lines that lead up to it, passed on untouched
#   body        the pipeline lines of its code

# Returns the pieces on standard input.  Whatever follows the last is dropped.
proc read_pieces {} {
    fconfigure stdin -translation binary
    set pieces {}
    set items {}
    set file ""
    set line 1
    foreach item [split [read stdin] \n] {
        switch -glob -- $item {
            "@nl" - "@index nl" { incr line }
            "@file *" {
                set file [string range $item 6 end]
                set line 1
            }
            "@defn *" {
                set piece [dict create name [string range $item 6 end] \
                    file $file line $line before $items]
                set items {}
                continue
            }
            "@end code *" {
                # The first item is the newline after <<name>>=.
                dict set piece body [lrange $items 1 end]
                lappend pieces $piece
                set items {}
            }
            "@fatal *" { give_up }
        }
        lappend items $item
    }
    return $pieces
}

proc write_pieces {pieces} {
    fconfigure stdout -translation binary -buffering full
    foreach piece $pieces {
        dict with piece {
            puts [join [list {*}$before "@defn $name" @nl {*}$body] \n]
        }
    }
    if {[llength $pieces] > 0} { puts "@end code 0" }
}

# Returns a dictionary from each chunk's name to its pieces, in order.
proc chunks_of {pieces} {
    set chunks {}
    foreach piece $pieces { dict lappend chunks [dict get $piece name] $piece }
    return $chunks
}

# Returns the chunks that a piece uses, as a flat list of names and lines.
proc uses_of {piece} {
    set uses {}
    set line [expr {[dict get $piece line] + 1}]
    foreach item [dict get $piece body] {
        switch -glob -- $item {
            "@nl" { incr line }
            "@use *" { lappend uses [string range $item 5 end] $line }
        }
    }
    return $uses
}

proc is_empty {piece} {
    expr {[lsearch -regexp [dict get $piece body] {^@(use |text .*\S)}] < 0}
}

# A root is named after its file, so <<includes of main.c>> is not one.
proc is_root {name} {
    regexp {^[\w-]+\.[ch]$} $name
}

proc report {file line message} {
    fconfigure stderr -translation binary
    puts stderr "$file:$line: error: $message"
}

# Stops this filter, and tells the rest of the pipeline to stop.
proc give_up {} {
    puts "@fatal tangle stopped"
    exit 1
}
