"""MAX-MIN Ant System (Stützle and Hoos, 2000), as a program for antscope. Fill its gaps.

Watch it:  antscope europe --program "python3 mine.py"
Check it:  antscope check -a mmas --program "python3 mine.py"
Race it:   antscope compare europe -a mmas --program "python3 mine.py"

On Windows, write py for python3. Whatever you print goes to antscope's log.
After an edit, press n there to run the new version, or V to check it.
"""

from __future__ import annotations

import json
import random
import sys
from typing import List

Tour = List[int]  # Each city once, counted from 0.
Matrix = List[List[float]]  # matrix[i][j] is for the edge from city i to city j.

# Each of these becomes a slider and a flag.
PARAMETERS = [
    {"name": "trail-weight", "symbol": "α", "default": 1, "min": 0, "max": 5, "step": 0.25,
     "meaning": "How strongly ants prefer edges rich in pheromone."},
    {"name": "distance-weight", "symbol": "β", "default": 3, "min": 0, "max": 10, "step": 0.5,
     "meaning": "How strongly ants prefer short edges."},
    {"name": "evaporation", "symbol": "ρ", "default": 0.1, "min": 0.01, "max": 1, "step": 0.01,
     "meaning": "The share of the pheromone that is lost in each iteration."},
    {"name": "ants", "symbol": "m", "default": 20, "min": 1, "max": 200, "step": 1,
     "meaning": "How many tours each iteration builds."},
]


def edges(tour: Tour) -> list[tuple[int, int]]:
    """The edges of a tour, with the way home."""
    return list(zip(tour, tour[1:] + tour[:1]))


def length_of(tour: Tour, distance: Matrix) -> float:
    """The length of a tour, with the way home."""
    return sum(distance[i][j] for i, j in edges(tour))


def nearest_neighbour_tour(distance: Matrix) -> Tour:
    """The tour from city 0 that always goes on to the nearest city."""
    tour = [0]
    unvisited = list(range(1, len(distance)))
    while unvisited:
        city = min(unvisited, key=lambda j: distance[tour[-1]][j])
        unvisited.remove(city)
        tour.append(city)
    return tour


def attraction(tau: float, distance: float, alpha: float, beta: float) -> float:
    """How much an ant likes an edge: τ^α · η^β, where η = 1 / distance."""
    raise NotImplementedError("gap 1: return the attraction of an edge")


def choose(cities: list[int], weights: list[float]) -> int:
    """Draw one of the cities, each with a probability in proportion to its weight."""
    raise NotImplementedError("gap 2: return a city, drawn by weight")


def build_tour(weight: Matrix) -> Tour:
    """One ant's walk from a random city."""
    unvisited = list(range(len(weight)))
    tour = [unvisited.pop(random.randrange(len(unvisited)))]
    while unvisited:
        city = choose(unvisited, [weight[tour[-1]][j] for j in unvisited])
        unvisited.remove(city)
        tour.append(city)
    return tour


def update(pheromone: Matrix, tours: list[Tour], lengths: list[float], rho: float, symmetric: bool) -> None:
    """On every edge: τ ← (1 − ρ) · τ. Then only the shortest of the tours lays pheromone.

    On each of its edges, and on the reverse if the map is symmetric: τ ← τ + 1 / length.
    """
    raise NotImplementedError("gap 3: evaporate, and let one ant lay pheromone, in place")


def limit(pheromone: Matrix, best_length: float, rho: float) -> None:
    """Bring every τ between τmin and τmax, where τmax = 1 / (ρ · best_length) and τmin = τmax / 2n for n cities."""
    raise NotImplementedError("gap 4: keep the pheromone within its limits, in place")


def send(message: object) -> None:
    """Print a message on a line of its own, even after a print that did not end its line."""
    print("\n" + json.dumps(message), flush=True)


def main() -> None:
    send({"protocol": 1, "name": "mine", "follows": "mmas", "parameters": PARAMETERS})
    problem = json.loads(input())["start"]
    random.seed(problem["seed"])
    n = problem["cities"]

    # A missing road is None, and counts as very long. No distance may be 0, as we divide by them.
    longest = max(d or 0 for row in problem["distances"] for d in row) or 1
    distance = [[longest * n if d is None else d or longest / 1e6 for d in row] for row in problem["distances"]]
    best_length = float("inf")
    pheromone: Matrix = []

    for line in sys.stdin:
        step = json.loads(line)["step"]
        p = step["parameters"]
        alpha, beta, rho = p["trail-weight"], p["distance-weight"], p["evaporation"]
        if not pheromone:  # Every edge starts at an estimate of τmax.
            tau0 = 1 / (rho * length_of(nearest_neighbour_tour(distance), distance))
            pheromone = [[tau0] * n for _ in range(n)]
        weight = [[attraction(pheromone[i][j], distance[i][j], alpha, beta) for j in range(n)] for i in range(n)]
        tours = [build_tour(weight) for _ in range(p["ants"])]

        lengths = [length_of(tour, distance) for tour in tours]
        best_length = min(best_length, min(lengths))
        update(pheromone, tours, lengths, rho, problem["symmetric"])
        limit(pheromone, best_length, rho)

        send({"tours": tours, "pheromone": pheromone if step.get("want_pheromone", True) else None})


if __name__ == "__main__":
    main()
