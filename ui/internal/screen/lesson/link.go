package lesson

import "github.com/antscope/antscope/internal/lesson"

// SharedName returns the name that opens the lesson in any copy of the page,
// or "" if it is from the user's own file.
func (t *tutor) SharedName() string {
	for _, l := range lesson.All() {
		if l.Name == t.Name && l.Title == t.Title {
			return l.Name
		}
	}
	return ""
}
