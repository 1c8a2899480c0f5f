"""One function for each command. tools/generate.py writes this file from the program's list of options."""

from collections.abc import Iterable, Mapping
from typing import Any

from ._arguments import Number, Text
from ._program import call
from .result import Result

__all__ = [
    "spectrum",
    "series",
    "potential",
    "simulate",
    "diagonalise",
    "evolve",
    "basis",
    "dmap",
    "compare",
    "run",
    "plugins",
    "cache",
]


def spectrum(
    *,
    group: Text | Iterable[Text] | None = None,
    lattice: Text | Iterable[Text] | None = None,
    define: Iterable[Mapping[str, Any]] | Mapping[str, Any] | None = None,
    weight: Mapping[str, Any] | Text | Iterable[Any] | None = None,
    order: Number | Text | Iterable[Number | Text] | None = None,
    truncation: str | None = None,
    x: Number | Text | Iterable[Number | Text] | None = None,
    g2: Number | Text | Iterable[Number | Text] | None = None,
    beta: Number | Text | Iterable[Number | Text] | None = None,
    lambda_: Number | Text | Iterable[Number | Text] | None = None,
    sector: Text | Iterable[Text] | None = None,
    levels: int | Text | None = None,
    momentum: Text | Iterable[Number | Text | Iterable[Any]] | None = None,
    path: Text | Iterable[Text] | None = None,
    path_steps: int | Text | None = None,
    loop: Text | Iterable[Text] | None = None,
    vectors: bool | None = None,
    against: Text | None = None,
    precision: Number | Text | None = None,
    detail: bool | None = None,
    size: Number | Text | Iterable[Number | Text] | None = None,
    seed: Number | Text | None = None,
    time: Number | Text | None = None,
    solver: Text | Iterable[Text] | None = None,
    set: Mapping[str, Any] | Text | Iterable[Any] | None = None,
    elements: str | None = None,
    spark: Text | None = None,
    format: str | None = None,
    output: Text | None = None,
    report: Text | None = None,
    dry_run: bool | None = None,
    plugins: Text | Iterable[Text] | None = None,
    threads: int | Text | None = None,
    cache: Text | None = None,
    no_cache: bool | None = None,
) -> Result:
    """Vacuum energy, mean plaquette and gaps at each coupling.

    Args:
        group: Gauge group: su2 (default), su3, so5, Z3 and the like, a plugin's name, or a .yaml file. A list
            sweeps.
        lattice: Lattice: square (default), cubic, a plugin's name, or a .yaml file. A list sweeps.
        define: Descriptions of groups and lattices that the job names.
        weight: A weight in H: plaquette (1), rectangle (0), adjoint (0), or a class such as links.y. May repeat.
        order: The order. Default: one that answers in seconds. A list or a range 3:5 sweeps.
        truncation: additive (default), balanced or projected; or smeared, for any coupling.
        x: Couplings x = 2/g^4, as a list 0.5,1,2 or a range 0.5:3:0.25.
        g2: Couplings as g^2, instead of x.
        beta: Couplings as beta = 2n/g^2, instead of x.
        lambda_: Couplings as the 't Hooft coupling g^2 n, instead of x.
        sector: Sectors, such as A1+,B1+ or 0++,2++. Default: all; for compare, the scalar.
        levels: Levels per sector. Default: 1.
        momentum: Fractions of the reciprocal basis (0.5,0), radians (pi,0), or a named point. May repeat.
        path: Named points of the Brillouin zone for a dispersion curve, such as G-X-M-G.
        path_steps: Steps on each leg of the path. Default: 4.
        loop: Mean Wilson loops, such as 1x2,2x2.
        vectors: Also give the vacuum and the eigenvectors; a table shows their largest components.
        against: A JSON result of simulate, to show beside the orders.
        precision: The relative error, such as 0.01; the method and the order follow from it. For simulate: of the
            lowest gap, by default 0.03.
        detail: Print a scan in full, and not a row for each coupling.
        size: Cells in each direction. Default: chosen from the mass and the tension.
        seed: The seed of the random numbers. Default: 1.
        time: Stop after a time such as 90s, 10m or 2h, and print what is known.
        solver: Solver strategy. Default: newton; for compare a list, by default all.
        set: A strategy's setting, such as depth=5 or anderson.depth=5; 'plugins' lists them.
        elements: Matrix elements by sites or by characters. Default: the cheaper.
        spark: Run tables and chains on Apache Spark, such as local[2] or spark://host:7077.
        format: table (default), json, csv or latex.
        output: Write the result to a file; - is stdout.
        report: Also write a self-contained page with plots or pictures.
        dry_run: Only predict sizes, memory, disk and time; simulate runs a short pilot.
        plugins: A folder of more plugins, or one jar or description. May repeat.
        threads: Threads. Default: all cores. Results do not depend on it.
        cache: Folder of stored tables. Default: the user's cache folder.
        no_cache: Neither read nor store tables.
    """
    return call("spectrum", locals())


def series(
    *,
    group: Text | Iterable[Text] | None = None,
    lattice: Text | Iterable[Text] | None = None,
    define: Iterable[Mapping[str, Any]] | Mapping[str, Any] | None = None,
    weight: Mapping[str, Any] | Text | Iterable[Any] | None = None,
    order: Number | Text | Iterable[Number | Text] | None = None,
    truncation: str | None = None,
    x: Number | Text | Iterable[Number | Text] | None = None,
    g2: Number | Text | Iterable[Number | Text] | None = None,
    beta: Number | Text | Iterable[Number | Text] | None = None,
    lambda_: Number | Text | Iterable[Number | Text] | None = None,
    charges: Number | Text | None = None,
    elements: str | None = None,
    exact: bool | None = None,
    tension: bool | None = None,
    spark: Text | None = None,
    format: str | None = None,
    output: Text | None = None,
    report: Text | None = None,
    dry_run: bool | None = None,
    plugins: Text | Iterable[Text] | None = None,
    threads: int | Text | None = None,
    cache: Text | None = None,
    no_cache: bool | None = None,
) -> Result:
    """Strong-coupling series of the energy and of the one-plaquette levels.

    Args:
        group: Gauge group: su2 (default), su3, so5, Z3 and the like, a plugin's name, or a .yaml file. A list
            sweeps.
        lattice: Lattice: square (default), cubic, a plugin's name, or a .yaml file. A list sweeps.
        define: Descriptions of groups and lattices that the job names.
        weight: A weight in H: plaquette (1), rectangle (0), adjoint (0), or a class such as links.y. May repeat.
        order: The order. Default: one that answers in seconds. A list or a range 3:5 sweeps.
        truncation: additive (default), balanced or projected.
        x: Couplings x = 2/g^4, as a list 0.5,1,2 or a range 0.5:3:0.25.
        g2: Couplings as g^2, instead of x.
        beta: Couplings as beta = 2n/g^2, instead of x.
        lambda_: Couplings as the 't Hooft coupling g^2 n, instead of x.
        charges: The site of the cell that static charges sit on, by its name or number.
        elements: Matrix elements by sites or by characters. Default: the cheaper.
        exact: Exact fractions, by characters.
        tension: Also the energy per link of a long string, through x^order.
        spark: Run tables and chains on Apache Spark, such as local[2] or spark://host:7077.
        format: table (default), json, csv or latex.
        output: Write the result to a file; - is stdout.
        report: Also write a self-contained page with plots or pictures.
        dry_run: Only predict sizes, memory, disk and time; simulate runs a short pilot.
        plugins: A folder of more plugins, or one jar or description. May repeat.
        threads: Threads. Default: all cores. Results do not depend on it.
        cache: Folder of stored tables. Default: the user's cache folder.
        no_cache: Neither read nor store tables.
    """
    return call("series", locals())


def potential(
    *,
    group: Text | Iterable[Text] | None = None,
    lattice: Text | Iterable[Text] | None = None,
    define: Iterable[Mapping[str, Any]] | Mapping[str, Any] | None = None,
    weight: Mapping[str, Any] | Text | Iterable[Any] | None = None,
    order: Number | Text | Iterable[Number | Text] | None = None,
    truncation: str | None = None,
    x: Number | Text | Iterable[Number | Text] | None = None,
    g2: Number | Text | Iterable[Number | Text] | None = None,
    beta: Number | Text | Iterable[Number | Text] | None = None,
    lambda_: Number | Text | Iterable[Number | Text] | None = None,
    distance: Number | Text | Iterable[Number | Text] | None = None,
    charges: Number | Text | None = None,
    against: Text | None = None,
    precision: Number | Text | None = None,
    detail: bool | None = None,
    seed: Number | Text | None = None,
    time: Number | Text | None = None,
    solver: Text | Iterable[Text] | None = None,
    set: Mapping[str, Any] | Text | Iterable[Any] | None = None,
    spark: Text | None = None,
    format: str | None = None,
    output: Text | None = None,
    report: Text | None = None,
    dry_run: bool | None = None,
    plugins: Text | Iterable[Text] | None = None,
    threads: int | Text | None = None,
    cache: Text | None = None,
    no_cache: bool | None = None,
) -> Result:
    """The potential and the force between a static quark and antiquark.

    Args:
        group: Gauge group: su2 (default), su3, so5, Z3 and the like, a plugin's name, or a .yaml file. A list
            sweeps.
        lattice: Lattice: square (default), cubic, a plugin's name, or a .yaml file. A list sweeps.
        define: Descriptions of groups and lattices that the job names.
        weight: A weight in H: plaquette (1), rectangle (0), adjoint (0), or a class such as links.y. May repeat.
        order: The order. Default: one that answers in seconds. A list or a range 3:5 sweeps.
        truncation: additive (default), balanced or projected.
        x: Couplings x = 2/g^4, as a list 0.5,1,2 or a range 0.5:3:0.25.
        g2: Couplings as g^2, instead of x.
        beta: Couplings as beta = 2n/g^2, instead of x.
        lambda_: Couplings as the 't Hooft coupling g^2 n, instead of x.
        distance: Distances of the static charges in cells, as a list or a range 1:4.
        charges: The site of the cell that static charges sit on, by its name or number.
        against: A JSON result of simulate, to show beside the orders.
        precision: The relative error, such as 0.01; the method and the order follow from it. For simulate: of the
            lowest gap, by default 0.03.
        detail: Print a scan in full, and not a row for each coupling.
        seed: The seed of the random numbers. Default: 1.
        time: Stop after a time such as 90s, 10m or 2h, and print what is known.
        solver: Solver strategy. Default: newton; for compare a list, by default all.
        set: A strategy's setting, such as depth=5 or anderson.depth=5; 'plugins' lists them.
        spark: Run tables and chains on Apache Spark, such as local[2] or spark://host:7077.
        format: table (default), json, csv or latex.
        output: Write the result to a file; - is stdout.
        report: Also write a self-contained page with plots or pictures.
        dry_run: Only predict sizes, memory, disk and time; simulate runs a short pilot.
        plugins: A folder of more plugins, or one jar or description. May repeat.
        threads: Threads. Default: all cores. Results do not depend on it.
        cache: Folder of stored tables. Default: the user's cache folder.
        no_cache: Neither read nor store tables.
    """
    return call("potential", locals())


def simulate(
    *,
    group: Text | Iterable[Text] | None = None,
    lattice: Text | Iterable[Text] | None = None,
    define: Iterable[Mapping[str, Any]] | Mapping[str, Any] | None = None,
    weight: Mapping[str, Any] | Text | Iterable[Any] | None = None,
    x: Number | Text | Iterable[Number | Text] | None = None,
    g2: Number | Text | Iterable[Number | Text] | None = None,
    beta: Number | Text | Iterable[Number | Text] | None = None,
    lambda_: Number | Text | Iterable[Number | Text] | None = None,
    sector: Text | Iterable[Text] | None = None,
    levels: int | Text | None = None,
    momentum: Text | Iterable[Number | Text | Iterable[Any]] | None = None,
    path: Text | Iterable[Text] | None = None,
    path_steps: int | Text | None = None,
    temperature: Number | Text | Iterable[Number | Text] | None = None,
    loop: Text | Iterable[Text] | None = None,
    distance: Number | Text | Iterable[Number | Text] | None = None,
    charges: Number | Text | None = None,
    precision: Number | Text | None = None,
    seed: Number | Text | None = None,
    size: Number | Text | Iterable[Number | Text] | None = None,
    step: Number | Text | None = None,
    slices: int | Text | None = None,
    chains: int | Text | None = None,
    time: Number | Text | None = None,
    data: Text | None = None,
    configurations: Text | None = None,
    count: int | Text | None = None,
    spark: Text | None = None,
    format: str | None = None,
    output: Text | None = None,
    report: Text | None = None,
    dry_run: bool | None = None,
    plugins: Text | Iterable[Text] | None = None,
    threads: int | Text | None = None,
    cache: Text | None = None,
    no_cache: bool | None = None,
) -> Result:
    """Energy, plaquette and gaps from the path integral, at any coupling and temperature.

    Args:
        group: Gauge group: su2 (default), su3, so5, Z3 and the like, a plugin's name, or a .yaml file. A list
            sweeps.
        lattice: Lattice: square (default), cubic, a plugin's name, or a .yaml file. A list sweeps.
        define: Descriptions of groups and lattices that the job names.
        weight: A weight in H: plaquette (1), rectangle (0), adjoint (0), or a class such as links.y. May repeat.
        x: Couplings x = 2/g^4, as a list 0.5,1,2 or a range 0.5:3:0.25.
        g2: Couplings as g^2, instead of x.
        beta: Couplings as beta = 2n/g^2, instead of x.
        lambda_: Couplings as the 't Hooft coupling g^2 n, instead of x.
        sector: Sectors, such as A1+,B1+ or 0++,2++. Default: all; for compare, the scalar.
        levels: Levels per sector. Default: 1.
        momentum: Fractions of the reciprocal basis (0.5,0), radians (pi,0), or a named point. May repeat.
        path: Named points of the Brillouin zone for a dispersion curve, such as G-X-M-G.
        path_steps: Steps on each leg of the path. Default: 4.
        temperature: Temperatures in units of H, as a list or a range; or critical, to find the transition.
        loop: Mean Wilson loops, such as 1x2,2x2.
        distance: Distances of the static charges in cells, as a list or a range 1:4.
        charges: The site of the cell that static charges sit on, by its name or number.
        precision: The relative error, such as 0.01; the method and the order follow from it. For simulate: of the
            lowest gap, by default 0.03.
        seed: The seed of the random numbers. Default: 1.
        size: Cells in each direction. Default: chosen from the mass and the tension.
        step: One time step, in units of 1/H. Default: three, extrapolated to 0.
        slices: Time slices at the longest step. Default: as long as the lattice is wide.
        chains: Independent Markov chains at each step. Default: 2 or 4, or a cluster's cores.
        time: Stop after a time such as 90s, 10m or 2h, and print what is known.
        data: Also write the binned measurements, for NumPy.
        configurations: Also write thermalised links, as arrays for NumPy.
        count: The configurations for each coupling. Default: 10.
        spark: Run tables and chains on Apache Spark, such as local[2] or spark://host:7077.
        format: table (default), json, csv or latex.
        output: Write the result to a file; - is stdout.
        report: Also write a self-contained page with plots or pictures.
        dry_run: Only predict sizes, memory, disk and time; simulate runs a short pilot.
        plugins: A folder of more plugins, or one jar or description. May repeat.
        threads: Threads. Default: all cores. Results do not depend on it.
        cache: Folder of stored tables. Default: the user's cache folder.
        no_cache: Neither read nor store tables.
    """
    return call("simulate", locals())


def diagonalise(
    *,
    group: Text | Iterable[Text] | None = None,
    lattice: Text | Iterable[Text] | None = None,
    define: Iterable[Mapping[str, Any]] | Mapping[str, Any] | None = None,
    weight: Mapping[str, Any] | Text | Iterable[Any] | None = None,
    x: Number | Text | Iterable[Number | Text] | None = None,
    g2: Number | Text | Iterable[Number | Text] | None = None,
    beta: Number | Text | Iterable[Number | Text] | None = None,
    lambda_: Number | Text | Iterable[Number | Text] | None = None,
    electric: Number | Text | None = None,
    magnetic: Number | Text | Iterable[Number | Text] | None = None,
    mass: Number | Text | Iterable[Number | Text] | None = None,
    flavours: int | Text | None = None,
    hopping: Number | Text | None = None,
    baryons: Number | Text | None = None,
    theta: Number | Text | Iterable[Number | Text] | None = None,
    sector: Text | Iterable[Text] | None = None,
    levels: int | Text | None = None,
    momentum: Text | Iterable[Number | Text | Iterable[Any]] | None = None,
    vectors: bool | None = None,
    size: Number | Text | Iterable[Number | Text] | None = None,
    open: bool | None = None,
    boundary: Text | Iterable[Text] | None = None,
    cutoff: Number | Text | Iterable[Number | Text] | None = None,
    flux: Number | Text | Iterable[Number | Text] | None = None,
    distance: Number | Text | Iterable[Number | Text] | None = None,
    charges: Number | Text | None = None,
    local: bool | None = None,
    region: Number | Text | None = None,
    temperature: Number | Text | Iterable[Number | Text] | None = None,
    seed: Number | Text | None = None,
    continuum: bool | None = None,
    export: Text | None = None,
    qubits: bool | None = None,
    format: str | None = None,
    output: Text | None = None,
    report: Text | None = None,
    dry_run: bool | None = None,
    plugins: Text | Iterable[Text] | None = None,
    threads: int | Text | None = None,
    cache: Text | None = None,
    no_cache: bool | None = None,
) -> Result:
    """Exact levels, strings and thermal states of a small lattice, with quarks or without, and its matrices.

    Args:
        group: Gauge group: su2 (default), su3, so5, Z3 and the like, a plugin's name, or a .yaml file. A list
            sweeps.
        lattice: Lattice: square (default), cubic, a plugin's name, or a .yaml file. A list sweeps.
        define: Descriptions of groups and lattices that the job names.
        weight: A weight in H: plaquette (1), rectangle (0), adjoint (0), or a class such as links.y. May repeat.
        x: Couplings x = 2/g^4, as a list 0.5,1,2 or a range 0.5:3:0.25.
        g2: Couplings as g^2, instead of x.
        beta: Couplings as beta = 2n/g^2, instead of x.
        lambda_: Couplings as the 't Hooft coupling g^2 n, instead of x.
        electric: H = A sum E^2 - B sum (tr U + tr U^+) in place of --x, with energies and times in its units.
            Default: 1.
        magnetic: The B of --electric, as a list or a range. Default: 1.
        mass: The mass a m of staggered quarks, or with --electric the factor M of their number; a list or a range.
            Default: 0.
        flavours: The flavours of quarks, which have one mass. Default: 1.
        hopping: The factor of the quarks' hopping term, beside --electric and --magnetic. Default: 1.
        baryons: Add so many baryons to the bare vacuum, or antibaryons if negative. Default: 0.
        theta: A background field theta/(2 pi) on a U(1) chain, as a list or a range such as 0:pi:pi/8.
        sector: Sectors, such as A1+,B1+ or 0++,2++. Default: all; for compare, the scalar.
        levels: Levels per sector. Default: 1.
        momentum: Fractions of the reciprocal basis (0.5,0), radians (pi,0), or a named point. May repeat.
        vectors: Also give the vacuum and the eigenvectors; a table shows their largest components.
        size: Cells in each direction, such as 3 or 3x2. Default: 2, or 8 sites of a chain. A list sweeps.
        open: Open boundaries: the plaquettes of those cells. Default: a torus.
        boundary: periodic or open, for each direction or for all. An open one keeps every plaquette inside.
        cutoff: The largest E^2 on a link, j=1/2, or least for the plaquette's irrep. A list sweeps. Default: auto,
            which rises until the values settle.
        flux: A string that winds around the lattice, such as 1,0.
        distance: Distances of the static charges in cells, as a list or a range 1:4.
        charges: The site of the cell that static charges sit on, by its name or number.
        local: Also the electric energy of each link and the value of each plaquette. Quarks and --report imply it.
        region: The entanglement of a block of cells at the origin, such as 2x1.
        temperature: Thermal means at some temperatures in units of H, as a list or a range.
        seed: The seed of the random numbers. Default: 1.
        continuum: The lightest mass of u1 on the chain in the continuum, with --mass as m/g. The program chooses
            the rings.
        export: Write the terms of H as Matrix Market files: whole, or of the one --sector.
        qubits: With --export, also write them as Pauli strings, even for a lattice that is too large to solve.
        format: table (default), json, csv or latex.
        output: Write the result to a file; - is stdout.
        report: Also write a self-contained page with plots or pictures.
        dry_run: Only predict sizes, memory, disk and time; simulate runs a short pilot.
        plugins: A folder of more plugins, or one jar or description. May repeat.
        threads: Threads. Default: all cores. Results do not depend on it.
        cache: Folder of stored tables. Default: the user's cache folder.
        no_cache: Neither read nor store tables.
    """
    return call("diagonalise", locals())


def evolve(
    *,
    group: Text | Iterable[Text] | None = None,
    lattice: Text | Iterable[Text] | None = None,
    define: Iterable[Mapping[str, Any]] | Mapping[str, Any] | None = None,
    weight: Mapping[str, Any] | Text | Iterable[Any] | None = None,
    x: Number | Text | Iterable[Number | Text] | None = None,
    g2: Number | Text | Iterable[Number | Text] | None = None,
    beta: Number | Text | Iterable[Number | Text] | None = None,
    lambda_: Number | Text | Iterable[Number | Text] | None = None,
    electric: Number | Text | None = None,
    magnetic: Number | Text | Iterable[Number | Text] | None = None,
    mass: Number | Text | Iterable[Number | Text] | None = None,
    flavours: int | Text | None = None,
    hopping: Number | Text | None = None,
    baryons: Number | Text | None = None,
    theta: Number | Text | Iterable[Number | Text] | None = None,
    size: Number | Text | Iterable[Number | Text] | None = None,
    open: bool | None = None,
    boundary: Text | Iterable[Text] | None = None,
    cutoff: Number | Text | Iterable[Number | Text] | None = None,
    flux: Number | Text | Iterable[Number | Text] | None = None,
    distance: Number | Text | Iterable[Number | Text] | None = None,
    charges: Number | Text | None = None,
    from_x: Number | Text | None = None,
    from_mass: Number | Text | None = None,
    t: Number | Text | Iterable[Number | Text] | None = None,
    trotter: Number | Text | None = None,
    local: bool | None = None,
    region: Number | Text | None = None,
    thermal: bool | None = None,
    seed: Number | Text | None = None,
    time: Number | Text | None = None,
    export: Text | None = None,
    qubits: bool | None = None,
    format: str | None = None,
    output: Text | None = None,
    report: Text | None = None,
    dry_run: bool | None = None,
    plugins: Text | Iterable[Text] | None = None,
    threads: int | Text | None = None,
    cache: Text | None = None,
    no_cache: bool | None = None,
) -> Result:
    """Real time on a small lattice, from the empty lattice, a string or the vacuum of another coupling.

    Args:
        group: Gauge group: su2 (default), su3, so5, Z3 and the like, a plugin's name, or a .yaml file. A list
            sweeps.
        lattice: Lattice: square (default), cubic, a plugin's name, or a .yaml file. A list sweeps.
        define: Descriptions of groups and lattices that the job names.
        weight: A weight in H: plaquette (1), rectangle (0), adjoint (0), or a class such as links.y. May repeat.
        x: Couplings x = 2/g^4, as a list 0.5,1,2 or a range 0.5:3:0.25.
        g2: Couplings as g^2, instead of x.
        beta: Couplings as beta = 2n/g^2, instead of x.
        lambda_: Couplings as the 't Hooft coupling g^2 n, instead of x.
        electric: H = A sum E^2 - B sum (tr U + tr U^+) in place of --x, with energies and times in its units.
            Default: 1.
        magnetic: The B of --electric, as a list or a range. Default: 1.
        mass: The mass a m of staggered quarks, or with --electric the factor M of their number; a list or a range.
            Default: 0.
        flavours: The flavours of quarks, which have one mass. Default: 1.
        hopping: The factor of the quarks' hopping term, beside --electric and --magnetic. Default: 1.
        baryons: Add so many baryons to the bare vacuum, or antibaryons if negative. Default: 0.
        theta: A background field theta/(2 pi) on a U(1) chain, as a list or a range such as 0:pi:pi/8.
        size: Cells in each direction, such as 3 or 3x2. Default: 2, or 8 sites of a chain. A list sweeps.
        open: Open boundaries: the plaquettes of those cells. Default: a torus.
        boundary: periodic or open, for each direction or for all. An open one keeps every plaquette inside.
        cutoff: The largest E^2 on a link, j=1/2, or least for the plaquette's irrep. A list sweeps. Default: auto,
            which rises until the values settle.
        flux: A string that winds around the lattice, such as 1,0.
        distance: Distances of the static charges in cells, as a list or a range 1:4.
        charges: The site of the cell that static charges sit on, by its name or number.
        from_x: Start in the vacuum of this x, or in the lowest state of the string.
        from_mass: The same for another mass of the quarks.
        t: Times, as a list 0.5,1 or a range 0:5:0.1 (default).
        trotter: Also evolve by Trotter steps of this length.
        local: Also the electric energy of each link and the value of each plaquette. Quarks and --report imply it.
        region: The entanglement of a block of cells at the origin, such as 2x1.
        thermal: Set the thermal state of the same energy beside the curves.
        seed: The seed of the random numbers. Default: 1.
        time: Stop after a time such as 90s, 10m or 2h, and print what is known.
        export: Write the terms of H as Matrix Market files: whole, or of the one --sector.
        qubits: With --export, also write them as Pauli strings, even for a lattice that is too large to solve.
        format: table (default), json, csv or latex.
        output: Write the result to a file; - is stdout.
        report: Also write a self-contained page with plots or pictures.
        dry_run: Only predict sizes, memory, disk and time; simulate runs a short pilot.
        plugins: A folder of more plugins, or one jar or description. May repeat.
        threads: Threads. Default: all cores. Results do not depend on it.
        cache: Folder of stored tables. Default: the user's cache folder.
        no_cache: Neither read nor store tables.
    """
    return call("evolve", locals())


def basis(
    *,
    group: Text | Iterable[Text] | None = None,
    lattice: Text | Iterable[Text] | None = None,
    define: Iterable[Mapping[str, Any]] | Mapping[str, Any] | None = None,
    order: Number | Text | Iterable[Number | Text] | None = None,
    elements: str | None = None,
    list: bool | None = None,
    spark: Text | None = None,
    format: str | None = None,
    output: Text | None = None,
    report: Text | None = None,
    dry_run: bool | None = None,
    plugins: Text | Iterable[Text] | None = None,
    threads: int | Text | None = None,
    cache: Text | None = None,
    no_cache: bool | None = None,
) -> Result:
    """Counts, lists or draws the D-loop functions of each order.

    Args:
        group: Gauge group: su2 (default), su3, so5, Z3 and the like, a plugin's name, or a .yaml file. A list
            sweeps.
        lattice: Lattice: square (default), cubic, a plugin's name, or a .yaml file. A list sweeps.
        define: Descriptions of groups and lattices that the job names.
        order: The order. Default: one that answers in seconds. A list or a range 3:5 sweeps.
        elements: Matrix elements by sites or by characters. Default: the cheaper.
        list: List every D-loop function with its labels.
        spark: Run tables and chains on Apache Spark, such as local[2] or spark://host:7077.
        format: table (default), json, csv or latex.
        output: Write the result to a file; - is stdout.
        report: Also write a self-contained page with plots or pictures.
        dry_run: Only predict sizes, memory, disk and time; simulate runs a short pilot.
        plugins: A folder of more plugins, or one jar or description. May repeat.
        threads: Threads. Default: all cores. Results do not depend on it.
        cache: Folder of stored tables. Default: the user's cache folder.
        no_cache: Neither read nor store tables.
    """
    return call("basis", locals())


def dmap(
    *,
    group: Text | Iterable[Text] | None = None,
    lattice: Text | Iterable[Text] | None = None,
    define: Iterable[Mapping[str, Any]] | Mapping[str, Any] | None = None,
    order: Number | Text | Iterable[Number | Text] | None = None,
    product: int | Text | None = None,
    times: Number | Text | Iterable[Number | Text] | None = None,
    spark: Text | None = None,
    format: str | None = None,
    output: Text | None = None,
    report: Text | None = None,
    dry_run: bool | None = None,
    plugins: Text | Iterable[Text] | None = None,
    threads: int | Text | None = None,
    cache: Text | None = None,
    no_cache: bool | None = None,
) -> Result:
    """The paper's D-mapping for one generic product.

    Args:
        group: Gauge group: su2 (default), su3, so5, Z3 and the like, a plugin's name, or a .yaml file. A list
            sweeps.
        lattice: Lattice: square (default), cubic, a plugin's name, or a .yaml file. A list sweeps.
        define: Descriptions of groups and lattices that the job names.
        order: The order. Default: one that answers in seconds. A list or a range 3:5 sweeps.
        product: Which generic product of the order, from 1 (default).
        times: A second generic product; adds the pair's eta- and c-coefficients.
        spark: Run tables and chains on Apache Spark, such as local[2] or spark://host:7077.
        format: table (default), json, csv or latex.
        output: Write the result to a file; - is stdout.
        report: Also write a self-contained page with plots or pictures.
        dry_run: Only predict sizes, memory, disk and time; simulate runs a short pilot.
        plugins: A folder of more plugins, or one jar or description. May repeat.
        threads: Threads. Default: all cores. Results do not depend on it.
        cache: Folder of stored tables. Default: the user's cache folder.
        no_cache: Neither read nor store tables.
    """
    return call("dmap", locals())


def compare(
    *,
    group: Text | Iterable[Text] | None = None,
    lattice: Text | Iterable[Text] | None = None,
    define: Iterable[Mapping[str, Any]] | Mapping[str, Any] | None = None,
    weight: Mapping[str, Any] | Text | Iterable[Any] | None = None,
    order: Number | Text | Iterable[Number | Text] | None = None,
    truncation: str | None = None,
    x: Number | Text | Iterable[Number | Text] | None = None,
    g2: Number | Text | Iterable[Number | Text] | None = None,
    beta: Number | Text | Iterable[Number | Text] | None = None,
    lambda_: Number | Text | Iterable[Number | Text] | None = None,
    sector: Text | Iterable[Text] | None = None,
    levels: int | Text | None = None,
    momentum: Text | Iterable[Number | Text | Iterable[Any]] | None = None,
    solver: Text | Iterable[Text] | None = None,
    set: Mapping[str, Any] | Text | Iterable[Any] | None = None,
    elements: str | None = None,
    method: Text | Iterable[Text] | None = None,
    loop: Text | Iterable[Text] | None = None,
    distance: Number | Text | Iterable[Number | Text] | None = None,
    charges: Number | Text | None = None,
    precision: Number | Text | None = None,
    seed: Number | Text | None = None,
    size: Number | Text | Iterable[Number | Text] | None = None,
    open: bool | None = None,
    boundary: Text | Iterable[Text] | None = None,
    cutoff: Number | Text | Iterable[Number | Text] | None = None,
    step: Number | Text | None = None,
    slices: int | Text | None = None,
    chains: int | Text | None = None,
    time: Number | Text | None = None,
    spark: Text | None = None,
    format: str | None = None,
    output: Text | None = None,
    report: Text | None = None,
    dry_run: bool | None = None,
    plugins: Text | Iterable[Text] | None = None,
    threads: int | Text | None = None,
    cache: Text | None = None,
    no_cache: bool | None = None,
) -> Result:
    """One job on several solver strategies or methods, side by side.

    Args:
        group: Gauge group: su2 (default), su3, so5, Z3 and the like, a plugin's name, or a .yaml file. A list
            sweeps.
        lattice: Lattice: square (default), cubic, a plugin's name, or a .yaml file. A list sweeps.
        define: Descriptions of groups and lattices that the job names.
        weight: A weight in H: plaquette (1), rectangle (0), adjoint (0), or a class such as links.y. May repeat.
        order: The order. Default: one that answers in seconds. A list or a range 3:5 sweeps.
        truncation: additive (default), balanced or projected; or smeared, for any coupling.
        x: Couplings x = 2/g^4, as a list 0.5,1,2 or a range 0.5:3:0.25.
        g2: Couplings as g^2, instead of x.
        beta: Couplings as beta = 2n/g^2, instead of x.
        lambda_: Couplings as the 't Hooft coupling g^2 n, instead of x.
        sector: Sectors, such as A1+,B1+ or 0++,2++. Default: all; for compare, the scalar.
        levels: Levels per sector. Default: 1.
        momentum: Fractions of the reciprocal basis (0.5,0), radians (pi,0), or a named point. May repeat.
        solver: Solver strategy. Default: newton; for compare a list, by default all.
        set: A strategy's setting, such as depth=5 or anderson.depth=5; 'plugins' lists them.
        elements: Matrix elements by sites or by characters. Default: the cheaper.
        method: Compare methods, not solvers: coupled-cluster, smeared, path-integral, exact, or a plugin's.
        loop: Mean Wilson loops, such as 1x2,2x2.
        distance: Distances of the static charges in cells, as a list or a range 1:4.
        charges: The site of the cell that static charges sit on, by its name or number.
        precision: The relative error, such as 0.01; the method and the order follow from it. For simulate: of the
            lowest gap, by default 0.03.
        seed: The seed of the random numbers. Default: 1.
        size: Cells in each direction, such as 3 or 3x2. Default: 2, or 8 sites of a chain. A list sweeps.
        open: Open boundaries: the plaquettes of those cells. Default: a torus.
        boundary: periodic or open, for each direction or for all. An open one keeps every plaquette inside.
        cutoff: The largest E^2 on a link, j=1/2, or least for the plaquette's irrep. A list sweeps. Default: auto,
            which rises until the values settle.
        step: One time step, in units of 1/H. Default: three, extrapolated to 0.
        slices: Time slices at the longest step. Default: as long as the lattice is wide.
        chains: Independent Markov chains at each step. Default: 2 or 4, or a cluster's cores.
        time: Stop after a time such as 90s, 10m or 2h, and print what is known.
        spark: Run tables and chains on Apache Spark, such as local[2] or spark://host:7077.
        format: table (default), json, csv or latex.
        output: Write the result to a file; - is stdout.
        report: Also write a self-contained page with plots or pictures.
        dry_run: Only predict sizes, memory, disk and time; simulate runs a short pilot.
        plugins: A folder of more plugins, or one jar or description. May repeat.
        threads: Threads. Default: all cores. Results do not depend on it.
        cache: Folder of stored tables. Default: the user's cache folder.
        no_cache: Neither read nor store tables.
    """
    return call("compare", locals())


def run(
    job: Text,
    *,
    group: Text | Iterable[Text] | None = None,
    lattice: Text | Iterable[Text] | None = None,
    define: Iterable[Mapping[str, Any]] | Mapping[str, Any] | None = None,
    weight: Mapping[str, Any] | Text | Iterable[Any] | None = None,
    order: Number | Text | Iterable[Number | Text] | None = None,
    truncation: str | None = None,
    x: Number | Text | Iterable[Number | Text] | None = None,
    g2: Number | Text | Iterable[Number | Text] | None = None,
    beta: Number | Text | Iterable[Number | Text] | None = None,
    lambda_: Number | Text | Iterable[Number | Text] | None = None,
    sector: Text | Iterable[Text] | None = None,
    levels: int | Text | None = None,
    momentum: Text | Iterable[Number | Text | Iterable[Any]] | None = None,
    path: Text | Iterable[Text] | None = None,
    path_steps: int | Text | None = None,
    loop: Text | Iterable[Text] | None = None,
    vectors: bool | None = None,
    against: Text | None = None,
    precision: Number | Text | None = None,
    detail: bool | None = None,
    size: Number | Text | Iterable[Number | Text] | None = None,
    seed: Number | Text | None = None,
    time: Number | Text | None = None,
    solver: Text | Iterable[Text] | None = None,
    set: Mapping[str, Any] | Text | Iterable[Any] | None = None,
    elements: str | None = None,
    spark: Text | None = None,
    format: str | None = None,
    output: Text | None = None,
    report: Text | None = None,
    dry_run: bool | None = None,
    plugins: Text | Iterable[Text] | None = None,
    threads: int | Text | None = None,
    cache: Text | None = None,
    no_cache: bool | None = None,
    charges: Number | Text | None = None,
    exact: bool | None = None,
    tension: bool | None = None,
    distance: Number | Text | Iterable[Number | Text] | None = None,
    temperature: Number | Text | Iterable[Number | Text] | None = None,
    step: Number | Text | None = None,
    slices: int | Text | None = None,
    chains: int | Text | None = None,
    data: Text | None = None,
    configurations: Text | None = None,
    count: int | Text | None = None,
    electric: Number | Text | None = None,
    magnetic: Number | Text | Iterable[Number | Text] | None = None,
    mass: Number | Text | Iterable[Number | Text] | None = None,
    flavours: int | Text | None = None,
    hopping: Number | Text | None = None,
    baryons: Number | Text | None = None,
    theta: Number | Text | Iterable[Number | Text] | None = None,
    open: bool | None = None,
    boundary: Text | Iterable[Text] | None = None,
    cutoff: Number | Text | Iterable[Number | Text] | None = None,
    flux: Number | Text | Iterable[Number | Text] | None = None,
    local: bool | None = None,
    region: Number | Text | None = None,
    continuum: bool | None = None,
    export: Text | None = None,
    qubits: bool | None = None,
    from_x: Number | Text | None = None,
    from_mass: Number | Text | None = None,
    t: Number | Text | Iterable[Number | Text] | None = None,
    trotter: Number | Text | None = None,
    thermal: bool | None = None,
    list: bool | None = None,
    product: int | Text | None = None,
    times: Number | Text | Iterable[Number | Text] | None = None,
    method: Text | Iterable[Text] | None = None,
) -> Result:
    """Runs a JSON or YAML job file, or repeats the job in a result file.

    Args:
        group: Gauge group: su2 (default), su3, so5, Z3 and the like, a plugin's name, or a .yaml file. A list
            sweeps.
        lattice: Lattice: square (default), cubic, a plugin's name, or a .yaml file. A list sweeps.
        define: Descriptions of groups and lattices that the job names.
        weight: A weight in H: plaquette (1), rectangle (0), adjoint (0), or a class such as links.y. May repeat.
        order: The order. Default: one that answers in seconds. A list or a range 3:5 sweeps.
        truncation: additive (default), balanced or projected; or smeared, for any coupling.
        x: Couplings x = 2/g^4, as a list 0.5,1,2 or a range 0.5:3:0.25.
        g2: Couplings as g^2, instead of x.
        beta: Couplings as beta = 2n/g^2, instead of x.
        lambda_: Couplings as the 't Hooft coupling g^2 n, instead of x.
        sector: Sectors, such as A1+,B1+ or 0++,2++. Default: all; for compare, the scalar.
        levels: Levels per sector. Default: 1.
        momentum: Fractions of the reciprocal basis (0.5,0), radians (pi,0), or a named point. May repeat.
        path: Named points of the Brillouin zone for a dispersion curve, such as G-X-M-G.
        path_steps: Steps on each leg of the path. Default: 4.
        loop: Mean Wilson loops, such as 1x2,2x2.
        vectors: Also give the vacuum and the eigenvectors; a table shows their largest components.
        against: A JSON result of simulate, to show beside the orders.
        precision: The relative error, such as 0.01; the method and the order follow from it. For simulate: of the
            lowest gap, by default 0.03.
        detail: Print a scan in full, and not a row for each coupling.
        size: Cells in each direction. Default: chosen from the mass and the tension.
        seed: The seed of the random numbers. Default: 1.
        time: Stop after a time such as 90s, 10m or 2h, and print what is known.
        solver: Solver strategy. Default: newton; for compare a list, by default all.
        set: A strategy's setting, such as depth=5 or anderson.depth=5; 'plugins' lists them.
        elements: Matrix elements by sites or by characters. Default: the cheaper.
        spark: Run tables and chains on Apache Spark, such as local[2] or spark://host:7077.
        format: table (default), json, csv or latex.
        output: Write the result to a file; - is stdout.
        report: Also write a self-contained page with plots or pictures.
        dry_run: Only predict sizes, memory, disk and time; simulate runs a short pilot.
        plugins: A folder of more plugins, or one jar or description. May repeat.
        threads: Threads. Default: all cores. Results do not depend on it.
        cache: Folder of stored tables. Default: the user's cache folder.
        no_cache: Neither read nor store tables.
        charges: The site of the cell that static charges sit on, by its name or number.
        exact: Exact fractions, by characters.
        tension: Also the energy per link of a long string, through x^order.
        distance: Distances of the static charges in cells, as a list or a range 1:4.
        temperature: Temperatures in units of H, as a list or a range; or critical, to find the transition.
        step: One time step, in units of 1/H. Default: three, extrapolated to 0.
        slices: Time slices at the longest step. Default: as long as the lattice is wide.
        chains: Independent Markov chains at each step. Default: 2 or 4, or a cluster's cores.
        data: Also write the binned measurements, for NumPy.
        configurations: Also write thermalised links, as arrays for NumPy.
        count: The configurations for each coupling. Default: 10.
        electric: H = A sum E^2 - B sum (tr U + tr U^+) in place of --x, with energies and times in its units.
            Default: 1.
        magnetic: The B of --electric, as a list or a range. Default: 1.
        mass: The mass a m of staggered quarks, or with --electric the factor M of their number; a list or a range.
            Default: 0.
        flavours: The flavours of quarks, which have one mass. Default: 1.
        hopping: The factor of the quarks' hopping term, beside --electric and --magnetic. Default: 1.
        baryons: Add so many baryons to the bare vacuum, or antibaryons if negative. Default: 0.
        theta: A background field theta/(2 pi) on a U(1) chain, as a list or a range such as 0:pi:pi/8.
        open: Open boundaries: the plaquettes of those cells. Default: a torus.
        boundary: periodic or open, for each direction or for all. An open one keeps every plaquette inside.
        cutoff: The largest E^2 on a link, j=1/2, or least for the plaquette's irrep. A list sweeps. Default: auto,
            which rises until the values settle.
        flux: A string that winds around the lattice, such as 1,0.
        local: Also the electric energy of each link and the value of each plaquette. Quarks and --report imply it.
        region: The entanglement of a block of cells at the origin, such as 2x1.
        continuum: The lightest mass of u1 on the chain in the continuum, with --mass as m/g. The program chooses
            the rings.
        export: Write the terms of H as Matrix Market files: whole, or of the one --sector.
        qubits: With --export, also write them as Pauli strings, even for a lattice that is too large to solve.
        from_x: Start in the vacuum of this x, or in the lowest state of the string.
        from_mass: The same for another mass of the quarks.
        t: Times, as a list 0.5,1 or a range 0:5:0.1 (default).
        trotter: Also evolve by Trotter steps of this length.
        thermal: Set the thermal state of the same energy beside the curves.
        list: List every D-loop function with its labels.
        product: Which generic product of the order, from 1 (default).
        times: A second generic product; adds the pair's eta- and c-coefficients.
        method: Compare methods, not solvers: coupled-cluster, smeared, path-integral, exact, or a plugin's.
    """
    return call("run", locals(), "job")


def plugins(
    *,
    verify: bool | None = None,
    format: str | None = None,
    output: Text | None = None,
    report: Text | None = None,
    plugins: Text | Iterable[Text] | None = None,
    cache: Text | None = None,
) -> Result:
    """Lists groups, lattices, solvers and methods, and any bundle that failed.

    Args:
        verify: Check every plugin against its laws.
        format: table (default), json, csv or latex.
        output: Write the result to a file; - is stdout.
        report: Also write a self-contained page with plots or pictures.
        plugins: A folder of more plugins, or one jar or description. May repeat.
        cache: Folder of stored tables. Default: the user's cache folder.
    """
    return call("plugins", locals())


def cache(
    action: str = "list",
    *,
    format: str | None = None,
    output: Text | None = None,
    plugins: Text | Iterable[Text] | None = None,
    cache: Text | None = None,
) -> Result:
    """Lists or clears the stored tables.

    Args:
        format: table (default), json, csv or latex.
        output: Write the result to a file; - is stdout.
        plugins: A folder of more plugins, or one jar or description. May repeat.
        cache: Folder of stored tables. Default: the user's cache folder.
    """
    return call("cache", locals(), "action")
