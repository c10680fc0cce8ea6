# The GTK 3 twin of the form in control.test.ts.
import gi

gi.require_version("Gtk", "3.0")
from gi.repository import GLib, Gtk

GLib.set_prgname("control")
window = Gtk.Window(title="Control")
box = Gtk.Box(orientation="vertical")
window.add(box)


def named(widget, name):
    widget.get_accessible().set_name(name)
    box.add(widget)
    return widget


def captioned(widget, name):
    box.add(Gtk.Label(label=name, mnemonic_widget=widget))
    return named(widget, name)


bar, menu, title = Gtk.MenuBar(), Gtk.Menu(), Gtk.MenuItem.new_with_mnemonic("_File")
menu.add(Gtk.MenuItem.new_with_mnemonic("_Quit"))
menu.add(Gtk.CheckMenuItem(label="Wrap", active=True))
title.set_submenu(menu)
bar.add(title)
box.add(bar)
captioned(Gtk.Entry(text="a😀b cd"), "Name")
captioned(Gtk.Entry(text="hunter2", visibility=False), "Password")
captioned(Gtk.SpinButton.new_with_range(1, 9, 1), "Copies").set_value(2)
captioned(Gtk.Scale.new_with_range(Gtk.Orientation.HORIZONTAL, 0, 100, 5), "Volume").set_value(60)
captioned(Gtk.ProgressBar(fraction=0.5), "Level")
captioned(Gtk.TextView(), "Notes").get_buffer().set_text("One two. Three\nfour 😀 five")
paper = captioned(Gtk.ComboBoxText(), "Paper")
for size in ("A3", "A4"):
    paper.append_text(size)
paper.set_active(1)
box.add(Gtk.Button(label="Save"))
box.add(Gtk.Button(label="Off", sensitive=False))
box.add(Gtk.CheckButton(label="Muted", tooltip_text="No sound"))
named(Gtk.Switch(active=True), "Notify")
draft = Gtk.RadioButton(label="Draft")
box.add(draft)
box.add(Gtk.RadioButton(label="High", group=draft))
box.add(Gtk.Expander(label="More"))
box.add(Gtk.Label(label="Ready"))
pages = named(Gtk.Notebook(), "Pages")
for name in ("First", "Second"):
    pages.append_page(Gtk.Box(), Gtk.Label(label=name))
store = Gtk.ListStore(str, str)
for index in range(3):
    store.append([f"Row {index}", f"{index * index}"])
table = named(Gtk.TreeView(model=store), "Squares")
for place, name in enumerate(("Title", "Square")):
    table.append_column(Gtk.TreeViewColumn(name, Gtk.CellRendererText(), text=place))
window.show_all()
Gtk.main()
