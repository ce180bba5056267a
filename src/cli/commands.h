/* The commands of breit-cli. Each takes the arguments from its own name on, and returns the exit
 * status. Nothing here is translated, so that scripts see the same text everywhere. */
#pragma once

int breit_command_eval(int argc, char **argv);
int breit_command_scan(int argc, char **argv);
int breit_command_nodes(int argc, char **argv);
int breit_command_export(int argc, char **argv);
int breit_command_list(int argc, char **argv);
int breit_command_check(int argc, char **argv);
