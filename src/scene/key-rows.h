/* Every key of a scene, one row each: KEY(OWNER, IDENTIFIER, "name", fields of BreitKey...).
 * key-table.c makes the table of them, and key-names.h the constants by which code names them.
 * A group's keys are saved and shown in this order. */

/* clang-format off */
KEY(SCENE, FORMAT, "format", WHOLE(1, 1), .fallback = "1",
    .description = N_("The version of the scene format"))
KEY(SCENE, TITLE, "title", PROSE, .label = N_("Title"),
    .description = N_("The scene's name in the window and in lists"))
KEY(SCENE, CAPTION, "caption", PROSE, .label = N_("Caption"),
    .description = N_("A sentence or two on what the scene shows"))
KEY(SCENE, TRY, "try", PROSE, .label = N_("Something to try"),
    .description = N_("One thing for the audience to try"))
KEY(DRAWING, PLOT, "plot", TEXT, .flags = BREIT_KEY_REQUIRED,
    .description = N_("The name of the plot that it lies on"))
KEY(CURVE, LABEL, "label", PROSE, .label = N_("Name in the legend"),
    .description = N_("The curve's text in the legend"))
KEY(CURVE, COLOR, "color", WHOLE(1, 8), WORDS("black", "grey"), .fallback_note = "the next one",
    .description = N_("The curve's place in the palette"))
KEY(CURVE, DASH, "dash", WHOLE(1, 8), .fallback_note = "the next one",
    .description = N_("The curve's dash pattern; 1 is solid"))
KEY(COMPARISON, FROZEN, "frozen", FLAG, .fallback = "false",
    .description = N_("Take no physics from the scene, as a pinned curve does"))

KEY(BOSON, SPIN, "spin", WHOLE(0, 1), .fallback = "1",
    .label = N_("Spin"), CALLED(N_("0 (scalar)"), N_("1 (vector)")),
    .description = N_("The boson's spin"))
KEY(BOSONS, MASS, "mass", MASS, .flags = BREIT_KEY_ZERO_TOO | BREIT_KEY_REQUIRED,
    .description = N_("The mass M; only a narrow scalar may have 0"))
KEY(FERMION, MASS, "mass", MASS, .flags = BREIT_KEY_ZERO_TOO, .fallback_note = "the lepton's",
    .description = N_("The mass M; only a narrow fermion may have 0"))
KEY(LINE, WIDTH, "width", ENERGY(1e-12, 4), WORDS("couplings"), .fallback = "0",
    .flags = BREIT_KEY_ZERO_TOO | BREIT_KEY_ALLOWS_M | BREIT_KEY_RANGE_IN_M,
    .label = N_("Width Γ/M"), .symbol = "Γ", LINEAR_IN_M(0, 1, 0.01),
    .needs = BREIT_NEEDS_MODEL | BREIT_NEEDS_GIVEN_WIDTH,
    .description = N_("The total width Γ; 0 makes the line narrow"))
KEY(BOSONS, SHAPE, "shape", CHOICE("running", "dispersive", "sill", "constant"),
    .fallback = "running", .label = N_("Line shape"), .needs = BREIT_NEEDS_MODEL,
    CALLED(N_("Running width"), N_("Dispersive"), N_("Sill"), N_("Constant width")),
    .description = N_("The recipe that turns the width and the channels into ρ(s)"))
KEY(BOSONS, N, "n", CONVERGENCE_INDEX, .fallback = "1")
KEY(FERMION, N, "n", CONVERGENCE_INDEX, .fallback = "0")
KEY(LINE, DAMPING, "damping", CHOICE("rho", "width"), .fallback = "rho",
    .label = N_("Damping acts on"), CALLED("ρ(s)", "Γ(s)"),
    .needs = BREIT_NEEDS_MODEL | BREIT_NEEDS_RUNNING,
    .description = N_("Whether the damping factor multiplies ρ(s) or Γ(s)"))
KEY(FERMION, ASYMMETRY, "asymmetry", NUMBER(-1, 1), .fallback = "0",
    .label = N_("Asymmetry ΔΓ₁/Γ₁"), .symbol = "ΔΓ₁/Γ₁", LINEAR(-1, 1, 0.05),
    .needs = BREIT_NEEDS_MODEL,
    .description = N_("ΔΓ₁/Γ₁, which splits the chiral spectral functions"))
KEY(LINE, SPECTRUM, "spectrum", FILE_NAME, .label = N_("Measured ρ(s)"),
    .description = N_("A file of measured ρ, in place of the width and the channels"))

KEY(CHANNEL, TYPE, "type", .flags = BREIT_KEY_REQUIRED, .label = N_("Decays into"),
    CHOICE("scalars", "fermions", "fermion-scalar", "fermion-vector"),
    CALLED(N_("Two scalars"), N_("Two fermions"), N_("Fermion + scalar"), N_("Fermion + vector")),
    .description = N_("The daughters: the first two types suit a boson, the others a fermion"))
KEY(CHANNEL, M1, "m1", DAUGHTER_MASS, .label = N_("Daughter mass m₁/M"), .symbol = "m₁",
    .description = N_("The first daughter's mass; in a fermion's channel, the fermion's"))
KEY(CHANNEL, M2, "m2", DAUGHTER_MASS, .label = N_("Daughter mass m₂/M"), .symbol = "m₂",
    .description = N_("The second daughter's mass; in a fermion's channel, the boson's"))
KEY(CHANNEL, FRACTION, "fraction", NUMBER(0, INFINITY), .fallback = "1",
    .label = N_("Branching fraction"), LINEAR(0, 1, 0.01), .needs = BREIT_NEEDS_GIVEN_WIDTH,
    .description = N_("The share of the width; a line's fractions are scaled to add up to 1"))
KEY(CHANNEL, XI, "xi", NUMBER(-1, 1), .fallback = "1",
    .label = N_("Chirality ξ"), .symbol = "ξ", LINEAR(-1, 1, 0.05),
    .needs = BREIT_NEEDS_FERMIONS | BREIT_NEEDS_GIVEN_WIDTH | BREIT_NEEDS_VERTEX,
    .description = N_("The chirality ξ; not used by scalars"))
KEY(CHANNEL, R, "r", WHOLE(1, 6), .fallback_note = "1 for spin 0, 3 for spin 1",
    .label = N_("Threshold power r"), .symbol = "r", LINEAR(1, 6, 1),
    .needs = BREIT_NEEDS_SCALARS | BREIT_NEEDS_VERTEX,
    .description = N_("The threshold power r; used by scalars only"))
KEY(CHANNEL, RADIUS, "radius", NUMBER(1e-9, 1e6), .flags = BREIT_KEY_ZERO_TOO, .fallback = "0",
    .label = N_("Barrier radius R in fm"), .symbol = "R", LINEAR(0, 3, 0.05),
    .needs = BREIT_NEEDS_SCALARS | BREIT_NEEDS_BARRIER_WAVE | BREIT_NEEDS_VERTEX,
    .description = N_("The radius in fm of the Blatt–Weisskopf factor; for scalars with r = 3 or 5"))
KEY(CHANNEL, G, "g", COUPLING, .label = N_("Decay coupling g"), .symbol = "g", LINEAR(0, 2, 0.01),
    .needs = BREIT_NEEDS_COUPLINGS,
    .description = N_("With width = couplings: A_φ, C_X, C_S or C_V"))
KEY(CHANNEL, G5, "g5", COUPLING, .label = N_("Decay coupling g₅"), .symbol = "g₅",
    LINEAR(0, 2, 0.01), .needs = BREIT_NEEDS_COUPLINGS | BREIT_NEEDS_FERMIONS,
    .description = N_("With width = couplings: C_P or C_A"))
KEY(CHANNEL, SYMMETRY, "symmetry", NUMBER(0, 1e6), .fallback = "1",
    .label = N_("Symmetry factor"), .needs = BREIT_NEEDS_COUPLINGS,
    .description = N_("With width = couplings: a factor on the partial width"))

KEY(LOOP, LEPTON, "lepton", LEPTON, .label = N_("Lepton"),
    .description = N_("The lepton whose magnetic moment is computed"))
KEY(LOOP, FERMION_CHARGE, "fermion-charge", NUMBER(-1e3, 1e3), .fallback = "-1",
    .label = N_("Fermion charge"), LINEAR(-2, 2, 1),
    .description = N_("Q_F; the boson's charge is −1 − Q_F"))
KEY(LOOP, G, "g", COUPLING, .label = N_("Coupling g"), .symbol = "g", LOGARITHMIC(1e-5, 3),
    .description = N_("C_V for spin 1, C_S for spin 0"))
KEY(LOOP, G5, "g5", COUPLING, .label = N_("Coupling g₅"), .symbol = "g₅", LOGARITHMIC(1e-5, 3),
    .description = N_("C_A for spin 1, C_P for spin 0"))
KEY(LOOP, MULTIPLICITY, "multiplicity", NUMBER(1e-6, 1e6), .fallback = "1",
    .label = N_("Multiplicity"), .symbol = "N",
    .description = N_("A factor on the loop: 3 for colour, or that of identical particles"))

KEY(OBSERVABLE, FORMULA, "formula", TEXT, .flags = BREIT_KEY_FORMULA,
    .label = N_("Your observable f(s)"), .symbol = "f(s)",
    .description = N_("The narrow-width result as a formula in s, M, m and pi, such as 1/s"))

KEY(HVP, EPSILON, "epsilon", COUPLING,
    .label = N_("Z′ strength ε"), .symbol = "ε", LINEAR(-0.05, 0.05, 0.001),
    .needs = BREIT_NEEDS_VECTOR,
    .description = N_("The strength ε of the Z′ in e⁺e⁻ → π⁺π⁻, relative to the photon"))
KEY(HVP, PROPAGATOR, "propagator", CHOICE("spectral", "constant-width"), .fallback = "spectral",
    .label = N_("Propagator"), CALLED(N_("Spectral"), N_("Constant width")),
    .needs = BREIT_NEEDS_VECTOR,
    .description = N_("The form of the Z′ propagator"))
KEY(HVP, WINDOW, "window", CHOICE("none", "short", "intermediate", "long"), .fallback = "none",
    .label = N_("Euclidean window"),
    CALLED(N_("All times"), N_("Short"), N_("Intermediate"), N_("Long")),
    .description = N_("The part of Euclidean time that the master integral keeps"))
KEY(HVP, LEPTON, "lepton", LEPTON, .label = N_("Lepton"),
    .description = N_("The lepton whose hadronic contribution is computed"))
KEY(HVP, SQRT_S_MIN, "sqrt-s-min", ENERGY(0, 1e7),
    .fallback_note = "2 M_π; with data, their first energy",
    .label = N_("Lowest energy √s"), LINEAR(0.28, 3, 0.01),
    .description = N_("Where the master integral starts"))
KEY(HVP, SQRT_S_MAX, "sqrt-s-max", ENERGY(0, 1e7),
    .fallback_note = "1.8 GeV; with data, their last energy",
    .label = N_("Highest energy √s"), LINEAR(0.28, 3, 0.01),
    .description = N_("Where the master integral ends"))
KEY(HVP, DATA, "data", FILE_NAME, .label = N_("Measured data"),
    .description = N_("A file of measurements, in place of the built-in cross section"))

KEY(DATA, TABLE, "table", TEXT, ABOUT_DATA, .fallback_note = "the only one",
    .description = N_("Which table of the data file to use"))
KEY(DATA, COLUMNS, "columns", TEXT, ABOUT_DATA, .fallback_note = "from the file",
    .description = N_("Each column's role in order, such as -,x,y,error"))
KEY(DATA, ROWS, "rows", TEXT, ABOUT_DATA, .fallback_note = "all that are data",
    .description = N_("The range of the table's rows to use, such as 2-40"))
KEY(DATA, X, "x", CHOICE("sqrt-s", "s", "beam-energy"), FROM_THE_FILE,
    .description = N_("What the data file's energies are"))
KEY(DATA, X_UNIT, "x-unit", CHOICE("GeV", "MeV"), FROM_THE_FILE,
    .description = N_("Their unit, squared for s"))
KEY(HVP, Y, "y", CHOICE("sigma", "R", "form-factor"), FROM_THE_FILE,
    .description = N_("What the data file's values are: σ, R or |F_π|²"))
KEY(HVP, Y_UNIT, "y-unit", CHOICE("nb", "pb"), FROM_THE_FILE,
    .description = N_("The unit of σ"))
KEY(LINE, Y, "y", CHOICE("rho", "dN/dm", "counts"), ABOUT_DATA,
    .fallback_note = "from the file, else rho",
    .description = N_("What the spectrum's values are: ρ(s), a mass spectrum or counts in bins"))
KEY(LINE, CLIP, "clip", FLAG, ABOUT_DATA, .fallback = "false",
    .description = N_("Count values that are negative within their errors as zero"))

KEY(PI0GAMMA, OMEGA_WIDTH, "omega-width", ENERGY(1e-9, 1), .fallback = "8.68 MeV",
    .label = N_("Width of the ω"), .symbol = "Γ(ω)", LOGARITHMIC(1e-3, 0.3),
    .description = N_("The width of the ω meson in e⁺e⁻ → π⁰γ"))
KEY(PI0GAMMA, RHO_WIDTH, "rho-width", ENERGY(1e-9, 1), .fallback = "147.4 MeV",
    .label = N_("Width of the ρ"), .symbol = "Γ(ρ)", LOGARITHMIC(1e-3, 0.3),
    .description = N_("The width of the ρ meson in e⁺e⁻ → π⁰γ"))

KEY(BOUNDS, LEP_SQRT_S, "lep-sqrt-s", ENERGY(1e-3, 1e7), .fallback = G_STRINGIFY(BREIT_LEP_SQRT_S),
    .label = N_("Collider energy √s"), .symbol = "√s", LINEAR(20, 300, 1),
    .needs = BREIT_NEEDS_VECTOR,
    .description = N_("The energy of the LEP bounds"))
KEY(BOUNDS, LEP_TOLERANCE, "lep-tolerance", NUMBER(1e-9, 1),
    .fallback = G_STRINGIFY(BREIT_LEP_TOLERATED_CHANGE),
    .label = N_("Tolerated change"), LINEAR(0.001, 0.05, 0.001), .needs = BREIT_NEEDS_VECTOR,
    .description = N_("The relative change of σ(e⁺e⁻ → qq̄) that LEP would have missed"))
KEY(BOUNDS, LEP_FLAVOURS, "lep-flavours", CHOICE("all", "one"), .fallback = "all",
    .label = N_("Z′ couples to"), CALLED(N_("All flavours"), N_("One flavour")),
    .needs = BREIT_NEEDS_VECTOR,
    .description = N_("LEP summed five quark flavours, so its bounds on one are five times weaker"))
KEY(BOUNDS, PION_SHARE, "pion-share", NUMBER(1e-12, 1),
    .fallback = G_STRINGIFY(BREIT_PION_MASS_ALLOWED),
    .label = N_("Allowed share of the pion mass difference"), LOGARITHMIC(1e-6, 1e-3),
    .needs = BREIT_NEEDS_VECTOR,
    .description = N_("The part of ΔM_π², in GeV², that a Z′ may have"))
KEY(BOUNDS, MEASUREMENT, "measurement", CHOICE("2021", "2025", "own"), .fallback = "2021",
    .label = N_("Measured − SM"), CALLED("2021", "2025", N_("Own value")),
    .description = N_("The year of the difference between experiment and theory in a_μ, or your own"))
KEY(BOUNDS, DIFFERENCE, "difference", NUMBER(-1, 1), .fallback = "38e-11",
    .label = N_("Difference"), .needs = BREIT_NEEDS_OWN_DIFFERENCE,
    .description = N_("Your own difference between experiment and theory, for the loop's lepton"))
KEY(BOUNDS, DIFFERENCE_ERROR, "difference-error", NUMBER(1e-20, 1), .fallback = "63e-11",
    .label = N_("Its error"), .needs = BREIT_NEEDS_OWN_DIFFERENCE,
    .description = N_("One standard deviation of that difference"))

KEY(VIEW, NAME, "name", CHOICE("resonance", "normalization", "loop", "hadrons", "bounds"),
    .fallback = "resonance",
    .description = N_("The view that the scene opens in"))
KEY(VIEW, PLOTS, "plots", LIST, .fallback_note = "the view's own",
    .description = N_("The plots to show, by name"))
KEY(VIEW, SLIDERS, "sliders", LIST,
    .description = N_("The keys whose sliders or menus presenter mode shows"))
KEY(VIEW, SLIDER_RANGES, "slider-ranges", LIST, .label = N_("Slider ranges"),
    .description = N_("The ends of sliders, each as KEY=FROM:TO, such as boson.mass=0.5:1.2"))
KEY(VIEW, LINE, "line", CHOICE("boson", "fermion", "goldstone"), .fallback = "boson",
    CALLED(N_("Boson"), N_("Fermion"), N_("Goldstone")),
    .description = N_("The line that the sliders and the spectral plots are about"))
KEY(VIEW, XI_CHANNEL, "xi-channel", TEXT, .fallback_note = "the first that uses ξ",
    .description = N_("The channel that the chirality slider acts on, such as boson.dark"))
KEY(VIEW, R_CHANNEL, "r-channel", TEXT, .fallback_note = "the first that uses r",
    .description = N_("The channel that the threshold power slider acts on"))
KEY(VIEW, ENERGY_AXIS, "energy-axis", ENERGY_AXIS, .fallback = "sqrt-s",
    .label = N_("Energy Axis"),
    .description = N_("Whether energies are plotted as √s, s or s/M²"))
KEY(VIEW, CONSTANT_WIDTH, "constant-width", FLAG, .fallback = "true",
    .label = N_("Constant-Width Curve"),
    .description = N_("Draw the constant-width Breit–Wigner beside the spectral function"))
KEY(VIEW, REFERENCE, "reference", TEXT, .fallback_note = "the first data set",
    .label = N_("Relative to"),
    .description = N_("The data set that the others are set against: scene, compare.NAME or model"))
KEY(VIEW, AMU, "amu", CHOICE("ratio", "absolute"), .fallback = "ratio",
    .label = N_("Loop Contribution"), CALLED(N_("Relative to Narrow"), N_("Absolute")),
    .description = N_("Whether Δa_μ is plotted relative to its narrow value"))

KEY(PLOT, TITLE, "title", PROSE, .fallback_note = "the plot's own", .label = N_("Title"),
    .description = N_("The text above the plot"))
KEY(PLOT, X, "x", LIST,
    .description = N_("In a plot of one's own: a numeric key, several that move together, or s"))
KEY(PLOT, Y, "y", LIST,
    .description = N_("Its quantities, all of one unit; in a map, the second key"))
KEY(PLOT, Z, "z", TEXT,
    .description = N_("The quantity that makes it a map"))
KEY(PLOT, S, "s", NUMBER(-1e300, 1e300), .label = N_("At s in GeV²"),
    .description = N_("The s in GeV² of its quantities, where s is on no axis"))
KEY(PLOT, LEVELS, "levels", LIST, .fallback_note = "round values", .label = N_("Contours"),
    .description = N_("The values of z at which a map has contours"))
KEY(PLOT, MEASURED, "measured", FLAG, .fallback = "false", .label = N_("Measured Difference"),
    .description = N_("Lay the measured 1σ and 2σ bands over a plot of one's own that shows Δa_μ"))
KEY(PLOT, X_LABEL, "x-label", PROSE, .fallback_note = "the plot's own",
    .description = N_("The text along the x axis"))
KEY(PLOT, Y_LABEL, "y-label", PROSE, .fallback_note = "the plot's own",
    .description = N_("The text along the y axis"))
KEY(PLOT, Z_LABEL, "z-label", PROSE, .fallback_note = "the plot's own",
    .description = N_("The text along a map's colour bar"))
KEY(PLOT, X_MIN, "x-min", AXIS_LIMIT, .description = N_("The left end of the x axis"))
KEY(PLOT, X_MAX, "x-max", AXIS_LIMIT, .description = N_("The right end of the x axis"))
KEY(PLOT, Y_MIN, "y-min", AXIS_LIMIT, .description = N_("The lower end of the y axis"))
KEY(PLOT, Y_MAX, "y-max", AXIS_LIMIT, .description = N_("The upper end of the y axis"))
KEY(PLOT, X_SCALE, "x-scale", SCALE, .description = N_("The scale of the x axis"))
KEY(PLOT, Y_SCALE, "y-scale", SCALE, .description = N_("The scale of the y axis"))
KEY(PLOT, Z_SCALE, "z-scale", SCALE, .label = N_("Scale"),
    .description = N_("The scale of a map's colours"))
KEY(PLOT, LEGEND, "legend", .fallback = "auto", .label = N_("Place of the Legend"),
    CHOICE("auto", "none", "upper-left", "upper-right", "lower-left", "lower-right", "below",
           "beside", "custom"),
    CALLED(N_("Automatic"), N_("No Legend"), N_("Upper Left"), N_("Upper Right"), N_("Lower Left"),
           N_("Lower Right"), N_("Below the Plot"), N_("Beside the Plot"), N_("As Dragged")),
    .description = N_("Where the legend stands"))
KEY(PLOT, LEGEND_X, "legend-x", NUMBER(0, 1), .fallback = "0.5",
    .description = N_("A custom legend's place, from the left of the frame to its right"))
KEY(PLOT, LEGEND_Y, "legend-y", NUMBER(0, 1), .fallback = "0.5",
    .description = N_("A custom legend's place, from the foot of the frame to its top"))
KEY(PLOT, HIDDEN, "hidden", LIST, .description = N_("The curves that are not drawn"))

KEY(STYLE, SIZE, "size", CHOICE("16:9", "4:3", "column", "custom"), .fallback = "16:9",
    .label = N_("Size"),
    CALLED(N_("Slide, 16:9"), N_("Slide, 4:3"), N_("Journal column"), N_("Custom")),
    .description = N_("An export's page: a slide, a journal's column, or width by height"))
KEY(STYLE, WIDTH, "width", NUMBER(10, 5000), .fallback = "160", .label = N_("Width in mm"),
    .description = N_("The width of a custom page, in mm"))
KEY(STYLE, HEIGHT, "height", NUMBER(10, 5000), .fallback = "100", .label = N_("Height in mm"),
    .description = N_("The height of a custom page, in mm"))
KEY(STYLE, THEME, "theme", CHOICE("light", "dark", "transparent"), .fallback = "light",
    .label = N_("Background"), CALLED(N_("Light"), N_("Dark"), N_("Transparent")),
    .description = N_("An export's background"))
KEY(STYLE, TYPE_SIZE, "type-size", NUMBER(4, 96), .fallback_note = "suits the size",
    .label = N_("Type size in points"),
    .description = N_("The size of an export's type, in points"))
KEY(STYLE, DPI, "dpi", NUMBER(10, 9600), .fallback_note = "suits the size",
    .label = N_("Resolution in dpi"),
    .description = N_("The resolution of PNG and GIF exports"))
KEY(STYLE, TITLE, "title", FLAG, .fallback = "true", .label = N_("Title"),
    .description = N_("Whether an export has a title"))
KEY(STYLE, LEGEND, "legend", FLAG, .fallback = "true", .label = N_("Legend"),
    .description = N_("Whether an export has a legend"))
KEY(STYLE, PARAMETERS, "parameters", FLAG, .fallback = "true", .label = N_("Line of parameters"),
    .description = N_("Whether an export has the line of parameters"))
KEY(STYLE, SVG_TEXT, "svg-text", FLAG, .fallback = "false", .label = N_("Editable text"),
    .description = N_("Whether an SVG keeps its text as text, which needs the STIX fonts to show"))

KEY(ANNOTATION, TYPE, "type", .fallback = "text",
    CHOICE("text", "arrow", "line", "vertical-line", "horizontal-line", "vertical-band",
           "horizontal-band"),
    .description = N_("What is drawn"))
KEY(ANNOTATION, X, "x", COORDINATE, .label = "x",
    .description = N_("The x of a text's middle, an arrow's tail, or a line's or band's start"))
KEY(ANNOTATION, Y, "y", COORDINATE, .label = "y", .description = N_("Its y"))
KEY(ANNOTATION, X2, "x2", COORDINATE, .label = N_("to x"),
    .description = N_("The x of an arrow's head, or of a line's or band's end"))
KEY(ANNOTATION, Y2, "y2", COORDINATE, .label = N_("to y"), .description = N_("Its y"))

KEY(OVERLAY, FILE, "file", .type = BREIT_KEY_FILE, .flags = BREIT_KEY_REQUIRED,
    .description = N_("A file with the columns x and y, and perhaps the error of y"))
KEY(OVERLAY, TYPE, "type", .fallback = "line", .label = N_("Drawn As"),
    CHOICE("line", "points", "excluded-above", "excluded-below", "excluded-inside"),
    CALLED(N_("A Line"), N_("Points"), N_("Excluded Above"), N_("Excluded Below"),
           N_("Excluded Inside")),
    .description = N_("How it is drawn; an excluded region is shaded"))
KEY(OVERLAY, X_FACTOR, "x-factor", NUMBER(-1e300, 1e300), .fallback = "1", .label = "x ×",
    .description = N_("Multiplies the file's x, as 0.001 does from MeV to GeV"))
KEY(OVERLAY, Y_FACTOR, "y-factor", NUMBER(-1e300, 1e300), .fallback = "1", .label = "y ×",
    .description = N_("Multiplies the file's y"))
KEY(DRAWING, ENERGY_AXIS, "energy-axis", ENERGY_AXIS, .fallback_note = "whichever is shown",
    .label = N_("Its x Is"),
    .description = N_("On a plot against energy, the axis that its coordinates are meant for"))
/* clang-format on */
