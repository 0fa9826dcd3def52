package program

import (
	"fmt"
	"math"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/tourtext"
	"github.com/antscope/antscope/solver"
)

// An answerReader reads the answers of one run. It refuses those that are wrong, and warns of those that look it.
type answerReader struct {
	mistakes
	cities int
}

func newAnswerReader(p solver.Problem, name string, warnings *Log) *answerReader {
	common := mistakes{name: name, symmetric: p.Instance.Symmetric(), warnings: warnings}
	return &answerReader{common, p.Cities}
}

const answerForm = `an answer is {"tours": [[0, 2, 1], [1, 0, 2]]}, with a list for each ant, ` +
	`and any "pheromone" is a list of rows`

// answer reads the answer to a step.
func (c *answerReader) answer(line []byte, settings []solver.Setting) (answer solver.Answer, err error) {
	var given struct{ Tours, Pheromone [][]number }
	if err := unmarshalLeniently(line, &given); err != nil {
		return answer, explainJSON(err, line, answerForm)
	}
	if len(given.Tours) == 0 {
		return answer, fmt.Errorf(`the answer %s has no tours; %s. A line for the log must not begin with {"`,
			excerpt(line, 0), answerForm)
	}
	for k, list := range given.Tours {
		tour, err := tourtext.CountedFrom(0, c.cities).Tour(floats(list))
		if err == nil {
			answer.Tours = append(answer.Tours, tour)
			continue
		}
		if _, other := tourtext.CountedFrom(1, c.cities).Tour(floats(list)); other == nil {
			err = fmt.Errorf("counts the cities from 1 to %d. They count from 0, so take 1 from each", c.cities)
		}
		return answer, TourError{fmt.Errorf("tours[%d] %w", k, err)}
	}
	if given.Pheromone != nil {
		answer.Pheromone, err = c.matrix(given.Pheromone)
		if err != nil {
			return answer, err
		}
	}
	c.observe(answer, settings)
	return answer, nil
}

func (c *answerReader) matrix(rows [][]number) ([][]float64, error) {
	shape := fmt.Sprintf("It must be %d×%[1]d: a row for each city, with a number for each city", c.cities)
	if len(rows) != c.cities {
		return nil, fmt.Errorf("the pheromone has %s. %s", format.Count(len(rows), "row", "rows"), shape)
	}
	matrix := make([][]float64, c.cities)
	for from, row := range rows {
		if len(row) != c.cities {
			return nil, fmt.Errorf("the pheromone's row for city %d has %s. %s",
				from, format.Count(len(row), "number", "numbers"), shape)
		}
		matrix[from] = make([]float64, c.cities)
		for to, tau := range row {
			if err := checkPheromone(from, to, float64(tau)); err != nil {
				return nil, err
			}
			matrix[from][to] = float64(tau)
		}
	}
	return matrix, nil
}

func checkPheromone(from, to int, tau float64) error {
	cause := faultOf(tau)
	if cause == "" {
		return nil
	}
	err := fmt.Errorf("the pheromone from city %d to city %d is %s. %s", from, to, tourtext.Spell(tau), cause)
	if tau < 0 {
		return NegativePheromoneError{err}
	}
	return err
}

// faultOf returns the likely cause of a value that pheromone cannot have, or "".
func faultOf(tau float64) string {
	switch {
	case math.IsNaN(tau):
		return "NaN comes of 0/0, or of infinity times 0: look for a division by a distance or a sum that can be 0"
	case math.IsInf(tau, 0):
		return "That comes of a division by 0, or of a value that is multiplied up in every iteration"
	case tau < 0:
		return "It cannot be negative: to evaporate it, multiply by 1 − ρ, with ρ from 0 to 1"
	}
	return ""
}
