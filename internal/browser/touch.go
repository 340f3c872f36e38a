//go:build !js

package browser

import (
	"time"

	"github.com/chromedp/cdproto/input"
)

// Swipe puts a finger down at a point, moves it by so many pixels, and lifts it. With no move it is a tap.
func (p *Page) Swipe(x, y, right, down float64) {
	p.t.Helper()
	const moves, frame = 12, 16 * time.Millisecond
	touch := func(kind input.DispatchTouchEventType, points ...*input.TouchPoint) {
		Call(p, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: kind, TouchPoints: points})
		time.Sleep(frame)
	}
	touch("touchStart", &input.TouchPoint{X: x, Y: y})
	for i := 1.0; i <= moves && (right != 0 || down != 0); i++ {
		touch("touchMove", &input.TouchPoint{X: x + right*i/moves, Y: y + down*i/moves})
	}
	time.Sleep(8 * frame) // a finger that rests before it lifts starts no fling
	touch("touchEnd", []*input.TouchPoint{}...)
	Eval[bool](p, `new Promise(done => requestAnimationFrame(() => requestAnimationFrame(() => done(true))))`)
}

// Track is where a slider lies on the screen: the middle of its thumb, and the ends of the thumb's travel.
type Track struct{ Thumb, Left, Right, Y float64 }

// Track scrolls to a slider and measures it.
func (p *Page) Track(selector string) Track {
	p.t.Helper()
	// A list glides on after a swipe or a wheel, and a touch that lands meanwhile only stops it.
	Eval[bool](p, `new Promise(done => {
		let timer;
		const wait = () => {
			clearTimeout(timer);
			timer = setTimeout(() => (removeEventListener("scroll", wait, true), done(true)), 300);
		};
		addEventListener("scroll", wait, true), wait();
	})`)
	p.Centre(selector, "")
	return Eval[Track](p, `(e => {
		const box = e.getBoundingClientRect(), Left = box.left + 9, Right = box.right - 9;
		const Thumb = Left + (Right - Left) * (e.value - e.min) / (e.max - e.min);
		return {Thumb, Left, Right, Y: box.y + box.height / 2};
	})(`+shown(selector, "")+`)`)
}

// Slide drags a slider's thumb with a finger, to a share of its track.
func (p *Page) Slide(selector string, share float64) {
	p.t.Helper()
	t := p.Track(selector)
	p.Swipe(t.Thumb, t.Y, t.Left+share*(t.Right-t.Left)-t.Thumb, 0)
}
