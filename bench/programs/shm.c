// A bare wl_shm client, as a library for the bench. It draws straight into whichever of its buffers is free.
#define _GNU_SOURCE
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>
#include <wayland-client.h>
#include <wchar.h>
#include "xdg-shell.h"

enum { BUFFERS = 3 };
static struct wl_display *display;
static struct wl_compositor *compositor;
static struct wl_shm *shm;
static struct xdg_wm_base *shell;
static struct wl_surface *surface;
static struct { struct wl_buffer *object; wchar_t *pixels; int is_busy; } buffers[BUFFERS];
static int width, height;

static void global(void *data, struct wl_registry *registry, uint32_t name, const char *interface, uint32_t version) {
  if (!strcmp(interface, "wl_compositor")) compositor = wl_registry_bind(registry, name, &wl_compositor_interface, 4);
  if (!strcmp(interface, "wl_shm")) shm = wl_registry_bind(registry, name, &wl_shm_interface, 1);
  if (!strcmp(interface, "xdg_wm_base")) shell = wl_registry_bind(registry, name, &xdg_wm_base_interface, 1);
}
static void global_remove(void *data, struct wl_registry *registry, uint32_t name) {}
static void configure(void *data, struct xdg_surface *role, uint32_t serial) { xdg_surface_ack_configure(role, serial); }
static void release(void *is_busy, struct wl_buffer *buffer) { *(int *)is_busy = 0; }
static const struct wl_registry_listener on_registry = {global, global_remove};
static const struct xdg_surface_listener on_role = {configure};
static const struct wl_buffer_listener on_buffer = {release};

void bare_open(const char *socket, int columns, int rows) {
  width = columns, height = rows;
  display = wl_display_connect(socket);
  wl_registry_add_listener(wl_display_get_registry(display), &on_registry, NULL);
  wl_display_roundtrip(display);
  surface = wl_compositor_create_surface(compositor);
  struct xdg_surface *role = xdg_wm_base_get_xdg_surface(shell, surface);
  xdg_surface_add_listener(role, &on_role, NULL);
  xdg_surface_get_toplevel(role);
  wl_surface_commit(surface);
  wl_display_roundtrip(display);
  for (int index = 0, size = 4 * width * height; index < BUFFERS; index++) {
    int descriptor = memfd_create("bare", 0);
    if (ftruncate(descriptor, size)) _exit(1);
    struct wl_shm_pool *pool = wl_shm_create_pool(shm, descriptor, size);
    buffers[index].pixels = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, descriptor, 0);
    buffers[index].object = wl_shm_pool_create_buffer(pool, 0, width, height, 4 * width, WL_SHM_FORMAT_XRGB8888);
    wl_buffer_add_listener(buffers[index].object, &on_buffer, &buffers[index].is_busy);
    close(descriptor);
  }
}

/** Fills a whole frame with glibc's vector fill, and returns once the compositor has taken it. */
void bare_frame(int color) {
  int index = 0;
  while (buffers[index].is_busy) {
    index = (index + 1) % BUFFERS;
    if (index == 0) wl_display_dispatch(display);
  }
  wmemset(buffers[index].pixels, color, width * height);
  buffers[index].is_busy = 1;
  wl_surface_attach(surface, buffers[index].object, 0, 0);
  wl_surface_damage_buffer(surface, 0, 0, width, height);
  wl_surface_commit(surface);
  wl_display_roundtrip(display);
}

void bare_close(void) { wl_display_disconnect(display); }
