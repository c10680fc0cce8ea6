// GTK 3's counterpart of menu.ts.
#include <gtk/gtk.h>

int main(int count, char **words) {
  gtk_init(&count, &words);
  GtkWidget *window = gtk_window_new(GTK_WINDOW_TOPLEVEL), *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget *bar = gtk_menu_bar_new(), *title = gtk_menu_item_new_with_label("File"), *menu = gtk_menu_new();
  for (int index = 0; index < 8; index++)
    gtk_menu_shell_append(GTK_MENU_SHELL(menu), gtk_menu_item_new_with_label(g_strdup_printf("Item %d", index)));
  gtk_menu_item_set_submenu(GTK_MENU_ITEM(title), menu);
  gtk_menu_shell_append(GTK_MENU_SHELL(bar), title);
  gtk_container_add(GTK_CONTAINER(box), bar);
  gtk_container_add(GTK_CONTAINER(window), box);
  gtk_window_set_title(GTK_WINDOW(window), "menu");
  gtk_window_set_default_size(GTK_WINDOW(window), 400, 300);
  gtk_widget_show_all(window);
  gtk_main();
}
