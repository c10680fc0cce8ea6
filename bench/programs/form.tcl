# Tk's counterpart of form.ts.
wm title . form
wm geometry . 1600x1000
for {set row 0} {$row < [lindex $argv 0] / 5} {incr row} {
  set y [expr {16 + 38 * $row}]
  set on($row) 0
  ttk::checkbutton .check$row -text "Check $row" -variable on($row) -command ".count$row configure -text \"Count \[incr ::clicks\]\""
  [ttk::entry .text$row] insert 0 "Some text"
  ttk::scale .level$row -value 0.5
  ttk::button .button$row -text "Button $row"
  ttk::label .count$row -text "Count 0"
  foreach {name x width} {check 16 100 text 124 180 level 312 180 button 500 90 count 598 90} {
    place .$name$row -x $x -y $y -width $width -height 30
  }
}
