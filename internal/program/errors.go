package program

// A TourError says that an answer has a list which is no tour.
type TourError struct{ error }

// A NegativePheromoneError says that an answer has pheromone below 0.
type NegativePheromoneError struct{ error }
