# Sends Breit's calls of GLib's synchronization through annotate-glib.c.
wrapped = []
foreach name : [
  'g_atomic_rc_box_release_full',
  'g_cond_wait_until',
  'g_mutex_lock',
  'g_mutex_unlock',
  'g_once_impl',
  'g_once_init_enter',
  'g_once_init_leave',
  'g_task_new',
  'g_task_return_boolean',
  'g_task_run_in_thread',
]
  wrapped += '-Wl,--wrap=' + name
endforeach

annotations_dep = declare_dependency(
  link_with: static_library('annotate-glib', 'annotate-glib.c', dependencies: gio_dep),
  link_args: wrapped,
  dependencies: gio_dep,
)
glib_dep = annotations_dep
gio_dep = annotations_dep
