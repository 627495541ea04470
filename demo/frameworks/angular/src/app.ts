import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { BinderListDirective, BinderRowDirective } from 'binder-list/angular';
import { createPlaylist, type Entry } from './playlist';

@Component({
  selector: 'app-root',
  imports: [BinderListDirective, BinderRowDirective],
  changeDetection: ChangeDetectionStrategy.OnPush,
  // A production build loads global styles late, and the list needs its height from the start.
  styles: 'binder-list { height: 70vh; }',
  template: `
    <p role="status">{{ selected().length }} selected, {{ liked().length }} liked</p>
    <binder-list
      #list
      [(items)]="entries"
      [(selectedKeys)]="selected"
      [canSelect]="isTrack"
      selection="multiple"
      reorderable
      aria-label="Playlist"
    >
      <ng-template binderRow="album" [binderRowOf]="entries()" [binderRowOptions]="{ sticky: true }" let-album>
        <h2>{{ album.title }}</h2>
      </ng-template>
      <ng-template binderRow="track" [binderRowOf]="entries()" let-track>
        <div class="track">
          <span>{{ track.title }}</span>
          <time>{{ track.length }}</time>
          <button (click)="toggleLike(track.id)">{{ liked().includes(track.id) ? 'Liked' : 'Like' }}</button>
        </div>
      </ng-template>
      <div slot="empty">The playlist is empty.</div>
    </binder-list>
    <p><button (click)="list.scrollToIndex(entries().length - 1)">Go to the end</button></p>
  `,
})
export class App {
  readonly entries = signal(createPlaylist());
  readonly selected = signal<string[]>([]);
  readonly liked = signal<string[]>([]);
  readonly isTrack = (entry: Entry) => entry.type === 'track';

  toggleLike(id: string) {
    this.liked.update((liked) => (liked.includes(id) ? liked.filter((each) => each !== id) : [...liked, id]));
  }
}
