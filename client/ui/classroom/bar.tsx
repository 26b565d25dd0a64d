import type { VNode } from "preact";
import type { App } from "../../app/app.ts";
import type { Follower } from "../../app/classroom/follower.ts";
import type { Leader } from "../../app/classroom/leader.ts";
import { showDialog } from "../shell/dialogs.tsx";
import { attempt } from "../shell/notices.tsx";
import { HandInDialog, HandInsDialog } from "./hand_ins.tsx";
import { InvitationDialog, studentsIn } from "./invitation.tsx";
import { VersionsDialog } from "./versions.tsx";

export function ClassBar({ app }: { app: App }): VNode | null {
  const [role, leading, following] = [app.files.role.value, app.leading.value, app.following.value];
  if (role === "teacher" && leading) return <TeacherBar app={app} leading={leading} />;
  return role === "student" && following ? <StudentBar app={app} following={following} /> : null;
}

function TeacherBar({ app, leading }: { app: App; leading: Leader }): VNode {
  const desk = app.connection.status.value?.desk;
  const isOn = leading.isOn.value;
  return (
    <section class={isOn && desk ? "class-bar live" : "class-bar"} aria-label="Class">
      <p role="status">
        {leading.fault.value || (!desk
          ? "Not connected"
          : `${isOn ? "You are leading" : "The class does not see this tab"} · ${studentsIn(desk)}`)}
        {desk?.warning && <span class="failure">{` ${desk.warning}`}</span>}
      </p>
      <button type="button" onClick={() => showDialog(<InvitationDialog app={app} />)}>QR code</button>
      <button type="button" onClick={() => showDialog(<HandInsDialog app={app} />)}>
        Hand-ins{desk && ` (${desk.handIns})`}
      </button>
      <button type="button" class={isOn ? undefined : "primary"} onClick={() => leading.set(!isOn)}>
        {isOn ? "Stop leading" : "Lead from here"}
      </button>
    </section>
  );
}

function StudentBar({ app, following }: { app: App; following: Follower }): VNode {
  const { status, key } = app.connection;
  const { isOn, versions: { value: versions } } = following;
  const isLive = isOn && status.value?.hasTeacher;
  return (
    <section class={isLive ? "class-bar live" : "class-bar"} aria-label="Class">
      <p role="status">
        {key && "That key is not this class's, so you are a student here. "}
        {!isOn
          ? "You are working alone"
          : following.fault.value || (isLive ? "You are following the teacher" : "Waiting for the teacher")}
      </p>
      {isOn && versions.length > 0 && (
        <button
          type="button"
          onClick={() =>
            versions.length > 1
              ? showDialog(<VersionsDialog following={following} />)
              : attempt(() => following.open(versions[0]))}
        >
          {versions.length > 1 ? `My versions (${versions.length})` : "My version"}
        </button>
      )}
      {isOn
        ? (
          <button type="button" title="Any edit does the same" onClick={() => following.leave()}>
            Work alone
          </button>
        )
        : (
          <button
            type="button"
            class="primary"
            title="Your version is kept"
            onClick={() => following.rejoin()}
          >
            Rejoin
          </button>
        )}
      <button type="button" onClick={() => showDialog(<HandInDialog app={app} />)}>Hand in</button>
    </section>
  );
}
