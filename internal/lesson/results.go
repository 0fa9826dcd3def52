package lesson

import (
	"fmt"
	"strings"
	"time"
)

// NoChoice is the prediction of a student who tried a step without making one.
const NoChoice = -1

// Predictions has, by the index of a step, the choice that a student predicted there.
type Predictions map[int]int

// Note keeps a prediction, unless the step has one: a student who goes back has seen the answer.
func (p Predictions) Note(step, choice int) {
	if _, noted := p[step]; !noted {
		p[step] = choice
	}
}

// A Result is what a student predicted at one step.
type Result struct {
	Step      int // Counted from 1.
	Title     string
	Predicted string // It is "" if the student made no prediction.
	Answer    string
	Right     bool
}

// Results has a result for each question of a lesson.
type Results []Result

// Mark compares a student's predictions with the lesson's answers.
func (l *Lesson) Mark(predictions Predictions) (results Results) {
	for i, step := range l.Steps {
		if step.Choices == nil {
			continue
		}
		result := Result{Step: i + 1, Title: step.Title, Answer: step.Choices[step.Answer]}
		if choice, noted := predictions[i]; noted && choice != NoChoice {
			result.Predicted = step.Choices[choice]
			result.Right = choice == step.Answer
		}
		results = append(results, result)
	}
	return results
}

// A Score says how many predictions were right.
type Score struct {
	Right     int `json:"right"`
	Questions int `json:"questions"`
}

// Score counts the right predictions.
func (results Results) Score() Score {
	score := Score{Questions: len(results)}
	for _, r := range results {
		if r.Right {
			score.Right++
		}
	}
	return score
}

func (s Score) String() string {
	if s.Questions == 0 {
		return "no questions"
	}
	return fmt.Sprintf("%d of %d", s.Right, s.Questions)
}

// Report returns the Markdown file that a student hands in.
func (l *Lesson) Report(results Results, student string, finished time.Time) string {
	var text strings.Builder
	fmt.Fprintf(&text, "# %s\n\n", l.Title)
	fmt.Fprintf(&text, "- Name: %s\n", student)
	fmt.Fprintf(&text, "- Lesson: %s\n", l.Name)
	fmt.Fprintf(&text, "- Finished: %s\n", finished.Format("2006-01-02 15:04 -07:00"))
	fmt.Fprintf(&text, "- Score: %v\n", results.Score())
	for _, r := range results {
		fmt.Fprintf(&text, "\n## Step %d: %s\n\n", r.Step, r.Title)
		switch {
		case r.Right:
			fmt.Fprintf(&text, "- Predicted, rightly: %s\n", r.Predicted)
		case r.Predicted == "":
			fmt.Fprintf(&text, "- No prediction\n- Answer: %s\n", r.Answer)
		default:
			fmt.Fprintf(&text, "- Predicted, wrongly: %s\n- Answer: %s\n", r.Predicted, r.Answer)
		}
	}
	return text.String()
}
