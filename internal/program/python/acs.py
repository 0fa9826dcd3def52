"""Ant Colony System (Dorigo and Gambardella, 1997), as a program for antscope. Fill its gaps.

Watch it:  antscope europe --program "python3 mine.py"
Check it:  antscope check -a acs --program "python3 mine.py"
Race it:   antscope compare europe -a acs --program "python3 mine.py"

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

# Each of these becomes a slider and a flag. The paper writes α for our ρ, and ρ for our ξ.
PARAMETERS = [
    {"name": "q0", "symbol": "q0", "default": 0.9, "min": 0, "max": 1, "step": 0.05,
     "meaning": "How often an ant simply takes the most attractive city."},
    {"name": "distance-weight", "symbol": "β", "default": 2, "min": 0, "max": 10, "step": 0.5,
     "meaning": "How strongly ants prefer short edges."},
    {"name": "local-decay", "symbol": "ξ", "default": 0.1, "min": 0, "max": 1, "step": 0.05,
     "meaning": "How much each ant wears down the trail that it takes."},
    {"name": "evaporation", "symbol": "ρ", "default": 0.1, "min": 0, "max": 1, "step": 0.05,
     "meaning": "How much of the best tour's pheromone is renewed in each iteration."},
    {"name": "ants", "symbol": "m", "default": 10, "min": 1, "max": 200, "step": 1,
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


def attraction(tau: float, distance: float, beta: float) -> float:
    """How much an ant likes an edge: τ · η^β, where η = 1 / distance."""
    raise NotImplementedError("gap 1: return the attraction of an edge")


def choose(cities: list[int], weights: list[float], q0: float) -> int:
    """With probability q0, the city with the greatest weight. Otherwise one drawn in proportion to its weight."""
    raise NotImplementedError("gap 2: return the best city, or one drawn by weight")


def local_update(pheromone: Matrix, i: int, j: int, xi: float, tau0: float, symmetric: bool) -> None:
    """On an edge just crossed, and on its reverse if the map is symmetric: τ ← (1 − ξ) · τ + ξ · τ0."""
    raise NotImplementedError("gap 3: wear down one edge, in place")


def global_update(pheromone: Matrix, tour: Tour, length: float, rho: float, symmetric: bool) -> None:
    """On each edge of the best tour so far, and on its reverse if the map is symmetric: τ ← (1 − ρ) · τ + ρ / length."""
    raise NotImplementedError("gap 4: reinforce the best tour, in place")


def build_tours(pheromone: Matrix, distance: Matrix, p: dict[str, float], tau0: float, symmetric: bool) -> list[Tour]:
    """The ants start at random cities and take turns to move. Each wears down the edge that it has crossed."""
    n = len(distance)
    tours = [[random.randrange(n)] for _ in range(int(p["ants"]))]
    unvisited = [[j for j in range(n) if j != tour[0]] for tour in tours]
    for _ in range(n - 1):
        for tour, cities in zip(tours, unvisited):
            here = tour[-1]
            weights = [attraction(pheromone[here][j], distance[here][j], p["distance-weight"]) for j in cities]
            city = choose(cities, weights, p["q0"])
            cities.remove(city)
            tour.append(city)
            local_update(pheromone, here, city, p["local-decay"], tau0, symmetric)
    for tour in tours:
        local_update(pheromone, tour[-1], tour[0], p["local-decay"], tau0, symmetric)
    return tours


def send(message: object) -> None:
    """Print a message on a line of its own, even after a print that did not end its line."""
    print("\n" + json.dumps(message), flush=True)


def main() -> None:
    send({"protocol": 1, "name": "mine", "follows": "acs", "parameters": PARAMETERS})
    problem = json.loads(input())["start"]
    random.seed(problem["seed"])
    n = problem["cities"]

    # A missing road is None, and counts as very long. No distance may be 0, as we divide by them.
    longest = max(d or 0 for row in problem["distances"] for d in row) or 1
    distance = [[longest * n if d is None else d or longest / 1e6 for d in row] for row in problem["distances"]]
    tau0 = 1 / (n * length_of(nearest_neighbour_tour(distance), distance))
    pheromone = [[tau0] * n for _ in range(n)]
    best: Tour = []

    for line in sys.stdin:
        step = json.loads(line)["step"]
        p = step["parameters"]
        tours = build_tours(pheromone, distance, p, tau0, problem["symmetric"])
        best = min([best] + tours if best else tours, key=lambda tour: length_of(tour, distance))
        global_update(pheromone, best, length_of(best, distance), p["evaporation"], problem["symmetric"])

        send({"tours": tours, "pheromone": pheromone if step.get("want_pheromone", True) else None})


if __name__ == "__main__":
    main()
