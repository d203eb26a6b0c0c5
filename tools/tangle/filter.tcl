# The noweb filter that tangle.tcl gives to notangle.  Its three passes share a
# process, since reading and writing the pieces takes longer than they do.

foreach part {pipeline marks revised verify layout} {
    source [file join [file dirname [info script]] $part.tcl]
}

set pieces [apply_revisions [read_pieces]]
verify $pieces [encoding convertto $env(NEWEST_CHAPTER)]
# With -L, added lines would put notangle's line numbers out.
write_pieces [lay_out $pieces [expr {"-L" ni $argv}]]
