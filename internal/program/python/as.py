"""Ant System (Dorigo, Maniezzo and Colorni, 1996), as a program for antscope.

Watch it:  antscope europe --program "python3 mine.py"
Check it:  antscope check -a as --program "python3 mine.py"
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

# Each of these becomes a slider and a flag.
PARAMETERS = [
    {"name": "trail-weight", "symbol": "α", "default": 1, "min": 0, "max": 5, "step": 0.25,
     "meaning": "How strongly ants prefer edges rich in pheromone."},
    {"name": "distance-weight", "symbol": "β", "default": 4, "min": 0, "max": 10, "step": 0.5,
     "meaning": "How strongly ants prefer short edges."},
    {"name": "evaporation", "symbol": "ρ", "default": 0.3, "min": 0, "max": 1, "step": 0.05,
     "meaning": "The share of the pheromone that is lost in each iteration."},
    {"name": "ants", "symbol": "m", "default": 20, "min": 1, "max": 200, "step": 1,
     "meaning": "How many tours each iteration builds."},
]


def edges(tour: Tour) -> list[tuple[int, int]]:
    """The edges of a tour, with the way home."""
    return list(zip(tour, tour[1:] + tour[:1]))


def attraction(tau: float, distance: float, alpha: float, beta: float) -> float:
    """How much an ant likes an edge: τ^α · η^β, where η = 1 / distance."""
    # GAP return the attraction of an edge
    return tau**alpha * (1 / distance) ** beta
    # END


def choose(cities: list[int], weights: list[float]) -> int:
    """Draw one of the cities, each with a probability in proportion to its weight."""
    if sum(weights) == 0:
        return random.choice(cities)
    # GAP return a city, drawn by weight
    return random.choices(cities, weights)[0]
    # END


def build_tour(weight: Matrix) -> Tour:
    """One ant's walk from a random city."""
    unvisited = list(range(len(weight)))
    tour = [unvisited.pop(random.randrange(len(unvisited)))]
    while unvisited:
        city = choose(unvisited, [weight[tour[-1]][j] for j in unvisited])
        unvisited.remove(city)
        tour.append(city)
    return tour


def evaporate(pheromone: Matrix, rho: float) -> None:
    """On every edge: τ ← (1 − ρ) · τ."""
    # GAP evaporate the pheromone, in place
    for row in pheromone:
        for j in range(len(row)):
            row[j] *= 1 - rho
    # END


def deposit(pheromone: Matrix, tour: Tour, length: float, symmetric: bool) -> None:
    """On each edge of a tour, and on its reverse if the map is symmetric: τ ← τ + 1 / length."""
    # GAP lay one ant's pheromone, in place
    for i, j in edges(tour):
        pheromone[i][j] += 1 / length
        if symmetric:
            pheromone[j][i] += 1 / length
    # END


def send(message: object) -> None:
    """Print a message on a line of its own, even after a print that did not end its line."""
    print("\n" + json.dumps(message), flush=True)


def main() -> None:
    send({"protocol": 1, "name": "mine", "parameters": PARAMETERS})
    problem = json.loads(input())["start"]
    random.seed(problem["seed"])
    n = problem["cities"]

    # A missing road is None, and counts as very long. No distance may be 0, as we divide by them.
    longest = max(d or 0 for row in problem["distances"] for d in row) or 1
    distance = [[longest * n if d is None else d or longest / 1e6 for d in row] for row in problem["distances"]]
    pheromone = [[1 / longest] * n for _ in range(n)]

    for line in sys.stdin:
        step = json.loads(line)["step"]
        p = step["parameters"]
        alpha, beta = p["trail-weight"], p["distance-weight"]
        weight = [[attraction(pheromone[i][j], distance[i][j], alpha, beta) for j in range(n)] for i in range(n)]
        tours = [build_tour(weight) for _ in range(p["ants"])]

        evaporate(pheromone, p["evaporation"])
        for tour in tours:
            deposit(pheromone, tour, sum(distance[i][j] for i, j in edges(tour)), problem["symmetric"])

        send({"tours": tours, "pheromone": pheromone if step.get("want_pheromone", True) else None})


if __name__ == "__main__":
    main()
