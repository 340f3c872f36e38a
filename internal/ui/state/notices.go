package state

import (
	"slices"
	"strconv"

	"plimsoll/internal/words"
)

// Notice is a message over the foot of the page.
type Notice struct {
	Message error
	// Grave notices stay until they are closed. The others go after a while, or with the next notice, edit or screen.
	Grave bool
	// Calm makes a grave notice look like the others, as nothing is wrong.
	Calm bool
	// Topic, if there is one, makes the notice replace any other on that topic.
	Topic string
	// Vessel, if there is one, is the id of the only ship that it is shown with.
	Vessel string
	Offer  words.Message // the label of a button that calls Do
	Do     func()
}

// Posted is a notice that is on show.
type Posted struct {
	Notice
	ID    string
	drawn bool
}

// Notices holds those that are on show, oldest first.
type Notices struct {
	posted []Posted
	count  int // of all that there have been
}

// List gives those on show.
func (ns *Notices) List() []Posted { return ns.posted }

// MarkDrawn takes in that the user has been shown them all.
func (ns *Notices) MarkDrawn() {
	for i := range ns.posted {
		ns.posted[i].drawn = true
	}
}

// Notify says that something has been done.
func (ns *Notices) Notify(message words.Message) { ns.Post(Notice{Message: message}) }

// NotifyUndo is Notify with a button that calls undo, which may be Editor.Undo.
func (ns *Notices) NotifyUndo(message words.Message, undo func()) {
	ns.Post(Notice{Message: message, Offer: words.M("Undo"), Do: undo})
}

// Complain says that something could not be done, and why.
func (ns *Notices) Complain(err error) {
	ns.Post(Notice{Message: err, Grave: true, Topic: ComplaintTopic})
}

// Post shows a notice.
func (ns *Notices) Post(n Notice) {
	if n.Topic == "" && !n.Grave {
		n.Topic = passingTopic
	}
	ns.Retract(n.Topic)
	ns.count++
	ns.posted = append(ns.posted, Posted{Notice: n, ID: strconv.Itoa(ns.count)})
}

// ComplaintTopic is that of Complain, for a success that puts an earlier complaint out of date.
const ComplaintTopic = "complaint"

const passingTopic = "passing"

// Retract closes the notice on a topic.
func (ns *Notices) Retract(topic string) {
	ns.posted = slices.DeleteFunc(ns.posted, func(n Posted) bool { return topic != "" && n.Topic == topic })
}

// dropPassing closes those of earlier events, whose offer to undo would now undo something else.
func (ns *Notices) dropPassing() {
	ns.posted = slices.DeleteFunc(ns.posted, func(n Posted) bool { return n.drawn && !n.Grave })
}

// Close takes a notice away, and does what it offered if that was accepted.
func (ns *Notices) Close(id string, accepted bool) {
	i := slices.IndexFunc(ns.posted, func(n Posted) bool { return n.ID == id })
	if i < 0 {
		return
	}
	do := ns.posted[i].Do
	ns.posted = slices.Delete(ns.posted, i, i+1)
	if accepted {
		do()
	}
}
