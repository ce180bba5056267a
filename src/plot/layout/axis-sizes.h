/* The sizes that the frame's axes and a colour bar share, in ems. Private to plot/. */
#pragma once

#define BREIT_AXIS_WIDTH 0.062
#define BREIT_TICK_TYPE 0.92
#define BREIT_TICK_GAP 0.35 /* between an upright axis and its numbers */
#define BREIT_TITLE_GAP 0.3
