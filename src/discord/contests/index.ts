import { startBackgroundWork } from '../../contests/background.js';
import type { RunJob } from '../../sandbox/guarded.js';
import type { Feature } from '../interactions/handlers.js';
import { addFreshClick } from './add-puzzles.js';
import { createAnnouncer } from './announcer.js';
import { watchChannels } from './channel-events.js';
import { contestCommand } from './contest-command.js';
import { joinClick, joinForm } from './joining.js';
import { moreTimeClick, moreTimeForm, takeBackClick } from './more-time.js';
import { confirmButton } from './organiser-actions.js';
import { playersClick, teamMenu } from './players.js';
import { answerClick, answerForm, askClick, askForm, questionsClick } from './questions.js';
import { barButton, liftTeamBarButton } from './removal.js';
import { publishButton, solutionButton } from './solutions.js';
import { statisticsButton, trueBoardButton } from './status.js';
import { allSubmissionsButton, codeMenu, pageButton } from './submissions.js';
import { teamCommand } from './team-command.js';
import { submissionClick, voidClick } from './voiding.js';

export const contests: Feature = {
  commands: [teamCommand, contestCommand],
  clicks: [
    pageButton,
    codeMenu,
    allSubmissionsButton,
    confirmButton,
    barButton,
    trueBoardButton,
    statisticsButton,
    questionsClick,
    askClick,
    answerClick,
    publishButton,
    solutionButton,
    liftTeamBarButton,
    joinClick,
    addFreshClick,
    playersClick,
    teamMenu,
    moreTimeClick,
    takeBackClick,
    submissionClick,
    voidClick,
  ],
  forms: [askForm, answerForm, joinForm, moreTimeForm],
  listen: watchChannels,
  start(client, { db, log, timing, sandbox }) {
    const jobsOf =
      (owner: string): RunJob =>
      (name, input) =>
        sandbox.run(owner, name, input);
    const announcer = createAnnouncer(client, db, jobsOf('announcements'));
    return startBackgroundWork({ db, log, timing, jobsOf, announcer });
  },
};
